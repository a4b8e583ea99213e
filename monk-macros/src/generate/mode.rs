//! `checked!`, `wrapping!` and `saturating!`.
//!
//! An operation becomes `__monk::add(a, b).checked(site)`, with an imported name because short
//! paths compile faster. A failure leaves a labelled block, not a closure, so that `?`, `.await`
//! and `return` in operands act on the enclosing function.

use super::code::{self, Code, Shape, group, local, punct, push_symbol, stream, word};
use super::place::Place;
use super::{Context, Generator, builtin, literal, plain, walk};
use crate::check;
use crate::expand::Mode;
use crate::fold::{Constant, Fact, Type, cast_target};
use monk_runtime::arith::ArithError;
use monk_runtime::builtin::Builtin;
use monk_syntax::diagnostic::shorten;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;
use proc_macro2::{Delimiter, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use std::ffi::CString;

struct ModeGenerator {
    mode: Mode,
    /// The arms that unwrap a result or leave the block, once something needs them.
    arms: Option<TokenTree>,
    has_operations: bool,
    /// The place of every operation, if the whole input is on one line.
    place: Option<Place>,
}

pub fn generate(context: &Context<'_>, mode: Mode) -> TokenStream {
    let span = Span::call_site();
    let place = if mode == Mode::Checked { Place::of_all(context.source) } else { None };
    let mut generator = ModeGenerator { mode, arms: None, has_operations: false, place };
    let mut code = walk(context, context.tree.root(), &mut generator);
    if mode == Mode::Checked {
        let wrap = if generator.arms.is_some() {
            imported("Ok", span)
        } else {
            context.private(&["op", "succeed"], span)
        };
        code = code::call(wrap, vec![code], span);
    }
    let mut body = Vec::new();
    if generator.has_operations || generator.arms.is_some() {
        body.push(word("use", span));
        body.append(&mut context.private(&[mode.name()], span));
        push_symbol(&mut body, "::", span);
        body.extend([punct('*', span), punct(';', span)]);
    }
    let mut tokens = Vec::new();
    if generator.arms.is_some() {
        tokens.extend(label());
        tokens.push(punct(':', span));
    } else if body.is_empty() {
        return code.into_stream();
    }
    body.append(&mut code.setup);
    body.append(&mut code.tokens);
    tokens.push(group(Delimiter::Brace, body, span));
    stream(tokens)
}

fn imported(name: &str, span: Span) -> Vec<TokenTree> {
    let mut path = Vec::with_capacity(8);
    path.push(word("__monk", span));
    push_symbol(&mut path, "::", span);
    path.push(word(name, span));
    path
}

fn label() -> [TokenTree; 2] {
    let mut apostrophe = Punct::new('\'', Spacing::Joint);
    apostrophe.set_span(Span::mixed_site());
    [apostrophe.into(), word("checked", Span::mixed_site())]
}

/// The function that starts an operation, for the operators that a mode changes.
fn operation_name(op: BinaryOp) -> Option<&'static str> {
    Some(match op {
        BinaryOp::Add => "add",
        BinaryOp::Sub => "sub",
        BinaryOp::Mul => "mul",
        BinaryOp::Div => "div",
        BinaryOp::Rem => "rem",
        BinaryOp::Shl => "shl",
        BinaryOp::Shr => "shr",
        _ => return None,
    })
}

impl Generator for ModeGenerator {
    fn node(&mut self, context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
        let kind = &context.tree.nodes[node].kind;
        let name = match kind {
            NodeKind::Infix(op) | NodeKind::Prefix(op) | NodeKind::Postfix(op) => {
                match op.meaning {
                    Meaning::Binary(op) => operation_name(op),
                    Meaning::Unary(UnaryOp::Neg) => Some("neg"),
                    Meaning::Unary(UnaryOp::Cast) => {
                        return self.cast(context, node, plain::last(&mut operands));
                    }
                    Meaning::Assign(Some(op)) => match operation_name(op) {
                        Some(name) => return self.assign(context, node, name, operands),
                        None => None,
                    },
                    _ => None,
                }
            }
            NodeKind::Call(_) => match check::builtin(context.tree, node) {
                Some(function) => {
                    return self.builtin(context, node, function, operands.split_off(1));
                }
                None => None,
            },
            _ => None,
        };
        match name {
            Some(name) => {
                let result = self.operation(context, node, name, operands);
                self.or_leave(result)
            }
            None => plain::node(context, node, operands),
        }
    }
}

impl ModeGenerator {
    fn operation(
        &mut self,
        context: &Context<'_>,
        node: usize,
        name: &str,
        mut operands: Vec<Code>,
    ) -> Code {
        self.has_operations = true;
        let span = context.own_span(node);
        if operands.len() == 1 {
            operands
                .push(Code::new([group(Delimiter::Parenthesis, Vec::new(), span)], Shape::Atom));
        }
        let mut code = code::call(imported(name, span), operands, span);
        let (method_span, arguments) = match self.mode {
            Mode::Checked => (span, vec![self.site(context, node)]),
            // With the user's own span, a division by zero panics on the operator's line.
            _ => (context.span(node), Vec::new()),
        };
        code.tokens.push(punct('.', span));
        code.tokens.push(word(self.mode.name(), method_span));
        code.tokens.push(group(Delimiter::Parenthesis, arguments, method_span));
        code
    }

    /// The value of an operation.
    fn or_leave(&mut self, mut result: Code) -> Code {
        if self.mode != Mode::Checked {
            return result;
        }
        let arms = self.arms.get_or_insert_with(|| {
            let (value, label) = (local("value"), stream(label().into()));
            let arms = quote! {
                (__monk::Some(#value), _) => #value,
                (_, #value) => break #label __monk::Err(#value),
            };
            proc_macro2::Group::new(Delimiter::Brace, arms).into()
        });
        result.tokens.insert(0, word("match", Span::call_site()));
        result.tokens.push(arms.clone());
        Code { shape: Shape::Loose, nesting: result.nesting + 1, ..result }
    }

    fn builtin(
        &mut self,
        context: &Context<'_>,
        node: usize,
        function: Builtin,
        arguments: Vec<Code>,
    ) -> Code {
        let span = context.own_span(node);
        let result = match function {
            Builtin::Abs | Builtin::Pow => {
                self.operation(context, node, builtin::name(function), arguments)
            }
            _ if self.mode != Mode::Checked => builtin::code(context, node, function, arguments),
            _ => {
                let value = builtin::code(context, node, function, arguments);
                let site = Code::new([self.site(context, node)], Shape::Atom);
                code::call(context.private(&["op", "finite"], span), vec![value, site], span)
            }
        };
        self.or_leave(result)
    }

    fn assign(
        &mut self,
        context: &Context<'_>,
        node: usize,
        name: &str,
        mut operands: Vec<Code>,
    ) -> Code {
        let (root, value, target) =
            (context.root, plain::last(&mut operands), plain::last(&mut operands));
        plain::update(context, node, target, value, |place, value| {
            let current =
                Code::new(quote!(#root::__private::Place(&*#place).current()), Shape::Atom);
            let result = self.operation(
                context,
                node,
                name,
                vec![current, Code::new([value.clone().into()], Shape::Atom)],
            );
            let new_value = self.or_leave(result).into_stream();
            quote!(*#place = #new_value)
        })
    }

    fn cast(&mut self, context: &Context<'_>, node: usize, mut operand: Code) -> Code {
        if !is_numeric_cast(context, node) {
            return plain::node(context, node, vec![operand]);
        }
        // Left alone, a literal would be an `i32`, or be refused for the target's range.
        if let Fact::Literal(Constant::Int(value, None)) = context.facts[node - 1] {
            let suffix = if i128::try_from(value).is_ok() { "i128" } else { "u128" };
            operand = literal::number(&format!("{value}{suffix}"), context.span(node - 1));
        }
        let (root, span, value) = (context.root, context.own_span(node), local("value"));
        let target = &context.source.trees(&context.tree.nodes[node])[1..];
        if self.mode == Mode::Wrapping {
            let cast = |operand: Vec<_>| {
                quote_spanned!(span=> #(#operand)* as #(#target)*).into_iter().collect()
            };
            return operand.shallow().into_left().wrapped(Shape::Loose, cast);
        }
        let (function, site) = (
            word(self.mode.name(), span),
            (self.mode == Mode::Checked).then(|| self.site(context, node)),
        );
        let probe = local("probe");
        let result = operand.shallow().wrapped(Shape::Loose, |operand| {
            let cast = quote_spanned!(span=> match (#(#operand)*) {
                #value => {
                    use #root::__private::cast::ProbeOther as _;
                    #root::__private::cast::#function::<#(#target)*>(
                        #root::__private::cast::exact(&#value, |#probe| #probe.verdict()),
                        #value as ::core::primitive::i128,
                        #site
                    )
                }
            });
            cast.into_iter().collect()
        });
        self.or_leave(result)
    }

    /// The literal that describes an operation to an `ArithError`.
    fn site(&self, context: &Context<'_>, node: usize) -> TokenTree {
        // Each operation of a chain holds all the earlier ones, so whole texts would be quadratic.
        let expression = shorten(context.tree.source(node), 100);
        let describe =
            |place: &Place| ArithError::site(&expression, &place.file, &place.line).concat();
        let text =
            self.place.as_ref().map_or_else(|| describe(&Place::of(context.span(node))), describe);
        let text = CString::new(text.as_str()).or_else(|_| CString::new(text.replace('\0', "\\0")));
        Literal::c_string(&text.unwrap_or_default()).into()
    }
}

/// False for a cast that cannot be out of range: to a pointer, a `char` or the like, or of `!0`,
/// whose literal takes the target's type.
fn is_numeric_cast(context: &Context<'_>, node: usize) -> bool {
    let tree = context.tree;
    let operand = tree.nodes[node - 1].kind.meaning();
    let is_complement = matches!(operand, Some(Meaning::Unary(UnaryOp::Not | UnaryOp::Complement)));
    if is_complement && matches!(context.facts[node - 2], Fact::Literal(Constant::Int(_, None))) {
        return false;
    }
    let target = tree.token(node).trim_start_matches("as ");
    match cast_target(tree, node) {
        Some(type_) => matches!(type_, Type::Int(_) | Type::Float(_)),
        // Anything else that is a path may be an alias of a number.
        None => {
            !target.starts_with(['*', '&', '[', '('])
                && !target.ends_with('>')
                && !target.split([' ', '(']).any(|word| word == "fn")
        }
    }
}
