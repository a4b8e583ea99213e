//! What a declared ladder makes of an operator, a name, a literal, a call or an `if`.

use super::action::Action;
use super::arguments::Arguments;
use super::compiled::method_name;
use super::layout::{Layout, Purpose};
use super::leaves::{self, Operand};
use super::tight_not;
use monk_pipeline::Parsed;
use monk_pipeline::read::{Construct, ConstructKind, Form, LiteralValue};
use monk_pipeline::tokens::{punct, word};
use monk_pipeline::write::code::{self, Code, Shape, last};
use monk_pipeline::write::{Actions, Context, literal};
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::ladder::Subject;
use monk_syntax::meaning::{BinaryOp, Meaning};
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use std::cell::OnceCell;
use std::mem::take;

pub struct Declared<'a> {
    pub layout: &'a Layout,
    /// Packed, as most calls use few of them. One that is compiled is empty.
    pub actions: Vec<TokenTree>,
    /// The names of its values.
    pub context: Vec<TokenTree>,
    pub has_compiled_actions: bool,
    /// What gives the actions of a ladder with a `->`, in a `const` block too.
    pub typed_actions: Option<TokenStream>,
    /// One for each node, on a ladder that builds.
    pub operands: OnceCell<Vec<Option<Operand>>>,
}

impl Actions for Declared<'_> {
    fn check(&self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) -> Vec<usize> {
        if self.layout.ladder.table().is_calculator() {
            refuse_powers(parsed, errors);
        }
        if !self.layout.builds() || parsed.tree.nodes.is_empty() {
            return Vec::new();
        }
        let operands =
            self.operands.get_or_init(|| leaves::operands(parsed, self.layout.subjects, errors));
        (0..operands.len()).filter(|&node| operands[node].is_some()).collect()
    }

    fn write(&self, context: &Context<'_>, node: usize, operands: &mut Vec<Code>) -> Option<Code> {
        if let Some(operand) = self.operand(node) {
            return Some(self.leaf(context, node, operand));
        }
        let (tree, at) = (context.tree, context.span(node));
        match tree.nodes[node].kind {
            NodeKind::Prefix(op) | NodeKind::Infix(op) | NodeKind::Postfix(op) => {
                let warning = tight_not::warning(context, node, op);
                let code = match op.meaning {
                    Meaning::Custom => {
                        self.apply(context, Purpose::Operator(op), take(operands), at)
                    }
                    _ if warning.is_some() => {
                        let tokens = [vec![punct('!', at)], last(operands).into_right()].concat();
                        Code { tokens, shape: Shape::Loose }
                    }
                    _ => return None,
                };
                Some(tight_not::warned(context, warning, code))
            }
            NodeKind::Leaf(Leaf::Word) => Some(string(tree.token(node), at)),
            NodeKind::Pattern(_, op) => {
                let purpose = Purpose::Operator(op);
                let lengths =
                    self.layout.lists(purpose).iter().map(|states| tree.list_length(node, states));
                Some(self.apply_with_lists(context, purpose, take(operands), lengths.collect(), at))
            }
            NodeKind::Call(_)
                if matches!(self.operand(tree.callee(node)), Some(Operand::Callee)) =>
            {
                Some(self.apply(
                    context,
                    Purpose::Line(Subject::Call),
                    take(operands),
                    context.span(tree.callee(node)),
                ))
            }
            kind => {
                let is_if = matches!(
                    context.form(node),
                    Form::Construct(Construct { kind: ConstructKind::CalledIf, .. })
                );
                (is_if || matches!(kind, NodeKind::Conditional))
                    .then(|| self.choice(context, take(operands), at))
            }
        }
    }
}

impl Declared<'_> {
    fn operand(&self, node: usize) -> Option<Operand> {
        self.operands.get()?[node]
    }

    fn leaf(&self, context: &Context<'_>, node: usize, operand: Operand) -> Code {
        let (tree, first) = (context.tree, context.tree.start(node));
        let at = context.span(first);
        let name = || {
            let plain = |part| tree.token(part).strip_prefix("r#").unwrap_or(tree.token(part));
            let mut dotted = plain(first).to_owned();
            for field in first + 1..node + 1 {
                dotted.extend([".", plain(field)]);
            }
            string(&dotted, at)
        };
        let signed = |mut literal: Code| {
            if node > first {
                literal.tokens.insert(0, punct('-', context.span(node)));
                literal.shape = Shape::Loose;
            }
            literal
        };
        let written = || Code::atom(context.written(first).to_vec());
        match (operand, context.form(first)) {
            (Operand::Callee, _) => name(),
            (Operand::Name, _) => {
                self.apply(context, Purpose::Line(Subject::Name), vec![name()], at)
            }
            (Operand::Signed, _) => signed(written()),
            (Operand::Literal(subject), form) => {
                let as_float = match form {
                    Form::Literal(LiteralValue::Int { digits, suffix: None }) => Some(
                        literal::number(&format!("{digits}.0"), Span::call_site().located_at(at)),
                    ),
                    _ => None,
                };
                let inferring = self.typed_actions.as_ref().filter(|_| subject == Subject::Literal);
                let value = match (subject, as_float) {
                    (Subject::Float, Some(float)) => signed(float),
                    (_, Some(float)) if inferring.is_some() => {
                        let own = Span::call_site().located_at(at);
                        let mut function =
                            context.root.path(&["__private", "ladder", "integer_literal"], own);
                        function.push(punct('!', own));
                        code::call(function, vec![signed(written()), signed(float)], own)
                    }
                    _ => signed(written()),
                };
                let code = self.apply(context, Purpose::Line(subject), vec![value], at);
                let Some(actions) = inferring else { return code };
                let own = Span::call_site().located_at(at);
                Code::new(actions.clone(), Shape::Atom).located_at(at).method(
                    "operand",
                    code.apart().tokens,
                    own,
                )
            }
        }
    }

    /// `f(c, a, f(d, b, e))` for `if c { a } else if d { b } else { e }`.
    fn choice(&self, context: &Context<'_>, mut operands: Vec<Code>, at: Span) -> Code {
        while operands.len() >= 3 {
            let three = operands.split_off(operands.len() - 3);
            operands.push(self.apply(context, Purpose::Line(Subject::Choice), three, at));
        }
        last(&mut operands)
    }

    fn apply(
        &self,
        context: &Context<'_>,
        purpose: Purpose,
        operands: Vec<Code>,
        at: Span,
    ) -> Code {
        self.apply_with_lists(context, purpose, operands, Vec::new(), at)
    }

    fn apply_with_lists(
        &self,
        Context { root, .. }: &Context<'_>,
        purpose: Purpose,
        mut operands: Vec<Code>,
        lengths: Vec<usize>,
        at: Span,
    ) -> Code {
        let number = self.layout.action_for(purpose).unwrap_or(usize::MAX);
        let Some(action) = self.actions.get(number).map(Action::unpacked) else {
            return last(&mut operands);
        };
        let is_compiled = matches!(&action, Action::Call(path) if path.is_empty());
        // An operand of another type is then the caller's mistake, and not the action's.
        let typed: &dyn Fn(Code) -> Code = &|operand| compiled_call("operand", vec![operand], at);
        let mut arguments = Arguments {
            root,
            operands: operands.into_iter(),
            lengths: lengths.into_iter(),
            symbol: if let Purpose::Operator(op) = purpose {
                self.layout.ladder.table().name(op)
            } else {
                ""
            },
            typed: (self.has_compiled_actions && !is_compiled).then_some(typed),
            span: Span::call_site().located_at(at),
        }
        .of(&self.layout.actions[number].parameters);
        if !is_compiled {
            return action.apply(arguments, at);
        }
        if self.layout.has_span_variable {
            arguments.push(Code::atom(root.path(&["__private", "ladder", "NO_SPAN"], at)));
        }
        arguments.extend(self.context.iter().map(|name| Code::atom(vec![name.clone()])));
        compiled_call(&method_name(number), arguments, at)
    }
}

fn string(text: &str, at: Span) -> Code {
    let mut string = Literal::string(text);
    string.set_span(at);
    Code::atom(vec![string.into()])
}

/// The variable that holds the ladder's compiled actions.
pub fn actions_variable(at: Span) -> TokenTree {
    word("__actions", Span::mixed_site().located_at(at))
}

fn compiled_call(method: &str, arguments: Vec<Code>, at: Span) -> Code {
    let variable = actions_variable(at);
    let span = variable.span();
    code::call(vec![variable, punct('.', span), word(method, span)], arguments, span)
}

fn refuse_powers(Parsed { tree, .. }: Parsed<'_>, errors: &mut Vec<Diagnostic>) {
    for (node, own) in tree.nodes.iter().enumerate() {
        if own.kind.meaning() == Some(Meaning::Binary(BinaryOp::Pow)) {
            let symbol = tree.token(node);
            let message = format!(
                "Rust has no operator for the calculator's `{symbol}`; \
                 give the ladder a line such as `\"{symbol}\" => f64::powf;`"
            );
            errors.push(Diagnostic::new(own.token, message));
        }
    }
}
