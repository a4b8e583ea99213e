//! A call of a macro that `ladder!` declared.

use super::action::{Action, contents};
use super::context::{context_values, touch, with_variables};
use super::layout::Layout;
use super::write::{Declared, actions_variable};
use monk_pipeline::errors::{self, Error};
use monk_pipeline::operators::Operators;
use monk_pipeline::read::{Lexeme, Peek};
use monk_pipeline::write::code::{Code, Shape};
use monk_pipeline::{Call, Kind, Monk, Prefix, expand};
use monk_syntax::ladder::{Declaration, Subject, Table};
use monk_syntax::token::Position;
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::quote;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use syn::Lit;

/// Expands `"ladder" [action …] [(name) (typing) …] [key] context; prefix: input`. The key is there
/// for a ladder with a `->`, after a `_` where no action is compiled.
pub fn invoke(call: Call<'_>, input: &[Lexeme]) -> TokenStream {
    let declared = match input {
        [Lexeme { tree: TokenTree::Literal(text), .. }, actions, context, key, rest @ ..] => {
            layout(text).map(|layout| (layout, actions, context, key, rest))
        }
        _ => None,
    };
    let Some((layout, actions, context, key, input)) = declared else {
        return errors::at_call_site("call this macro through one that `ladder!` declares");
    };
    let (context, mut key) = (contents(&context.tree), contents(&key.tree));
    let (has_compiled_actions, key) = (key.len() == 1, key.pop());
    let mut patterns: Vec<_> = context.iter().step_by(2).map(contents).collect();
    let (mut values, input) = match context_values(&patterns, input) {
        Ok(read) => read,
        Err(error) => return error.into_compile_error(),
    };
    for (value, typing) in values.iter_mut().zip(context.iter().skip(1).step_by(2)) {
        let at = value.tokens[0].span();
        *value = Action::Call(contents(typing)).apply(vec![std::mem::take(value)], at);
    }

    let has_choice = layout.subjects.has(Subject::Choice);
    let operators = &Operators {
        ladder: layout.ladder.clone(),
        builds: layout.builds(),
        has_eager_if: has_choice,
        has_conditional: has_choice && key.is_some(),
    };

    let root = call.root;
    let typed_actions = key.map(|key| quote!(#root::__private::ladder::actions::<#key, _>()));
    let declared = Declared {
        layout: &layout,
        actions: contents(&actions.tree),
        context: patterns.iter().filter_map(|pattern| pattern.last().cloned()).collect(),
        has_compiled_actions,
        typed_actions: typed_actions.clone(),
        operands: OnceCell::new(),
    };
    let mut code = expression(Call { operators, actions: Some(&declared), ..call }, input);

    if !patterns.is_empty() {
        let touches = patterns.iter().map(|pattern| touch(pattern));
        code = quote!({ #(#touches)* #code });
    }
    if let Some(actions) = typed_actions.filter(|_| has_compiled_actions) {
        values.push(Code::new(actions, Shape::Atom));
        patterns.push(vec![actions_variable(Span::call_site())]);
    }
    if values.is_empty() { code } else { with_variables(patterns, values, code) }
}

/// Expands `prefix: input`.
fn expression(call: Call<'_>, input: &[Lexeme]) -> TokenStream {
    let name = input.word(0);
    if name.is_empty() || !input.is_colon(1) {
        return expand(&mut Monk, call, input);
    }
    let table = call.operators.ladder.table();
    let is_pattern =
        table.may_start(name, Position::Operand) && table.word(name, Position::Operand).is_none();
    let is_operator = is_pattern || starts_with_operator(table, &input[1..]);
    match call.macro_named(name) {
        Some(&Kind::Expression(prefix, target)) if prefix == Prefix::Always || !is_operator => {
            expand(&mut *target(), call, &input[2..])
        }
        _ if is_operator => expand(&mut Monk, call, input),
        _ => Error::new(input[0].span(), unknown_prefix(call, name)).into_compile_error(),
    }
}

fn unknown_prefix(call: Call<'_>, name: &str) -> String {
    let names = call.macros.iter().map(|known| known.name);
    let prefixes = names.filter(|&known| known != "monk" && call.is_expression_macro(known));
    let mut prefixes: Vec<_> = prefixes.map(|known| format!("`{known}:`")).collect();
    let last = prefixes.pop().unwrap_or_default();
    format!("unknown prefix `{name}:`; expected {} or {last}", prefixes.join(", "))
}

fn starts_with_operator(table: &Table, input: &[Lexeme]) -> bool {
    let stands = |part: &str| {
        !part.is_empty() && part.bytes().enumerate().all(|(at, byte)| input.is(at, byte))
    };
    table.ops().any(|op| table.symbol(op).split_whitespace().next().is_some_and(stands))
}

/// Reading a declaration takes longer than expanding most calls, so the last few are kept. They hold
/// no tokens, which last for one call.
fn layout(literal: &Literal) -> Option<Rc<Layout>> {
    const MOST_KEPT: usize = 8;
    thread_local! {
        static KEPT: RefCell<Vec<(String, Rc<Layout>)>> = const { RefCell::new(Vec::new()) };
    }
    let written = literal.to_string();
    KEPT.with_borrow_mut(|kept| {
        if let Some((_, layout)) = kept.iter().find(|(text, _)| *text == written) {
            return Some(Rc::clone(layout));
        }
        let Lit::Str(text) = Lit::new(literal.clone()) else { return None };
        let declaration =
            Some(Declaration::read(&text.value())).filter(|read| read.errors.is_empty())?;
        let layout = Rc::new(Layout::of(&declaration));
        kept.truncate(MOST_KEPT - 1);
        kept.insert(0, (written, Rc::clone(&layout)));
        Some(layout)
    })
}
