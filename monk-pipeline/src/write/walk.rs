//! The one walk: it has a generator write each node, and puts steps and blocks where the plan says.

use super::code::{Code, Shape, local};
use super::context::Context;
use super::step::Step;
use super::{literal, plain};
use crate::fold::{Constant, Fact};
use crate::lower::{Binding, Block};
use crate::read::Form;
use crate::tokens::{group, punct, push_symbol, word};
use monk_syntax::meaning::Meaning;
use proc_macro2::{Delimiter, Ident, Literal, Span, TokenTree};
use quote::quote;

pub trait Generator {
    /// The code for a node, given the code for its operands.
    fn node(&mut self, context: &Context<'_>, node: usize, operands: Vec<Code>) -> Code {
        plain::node(context, node, operands)
    }

    /// The code for a whole constant subtree, given its literal.
    fn constant(&mut self, _: &Context<'_>, _root: usize, literal: Code) -> Code {
        literal
    }

    /// The variable for the `number`th step, and the attributes of its `let`.
    fn step(&mut self, _: &Context<'_>, _node: usize, number: usize) -> (Ident, Vec<TokenTree>) {
        (local(&format!("step{number}")), Vec::new())
    }

    /// Where rustc is to show an error in a node's variable or block, if not at the macro's call.
    fn error_span(&self, _: &Context<'_>, _node: usize) -> Option<Span> {
        None
    }

    /// The steps of both sides of an assignment, in the order in which they are to run.
    fn assignment_steps(&mut self, _node: usize, place: Vec<Step>, value: Vec<Step>) -> Vec<Step> {
        value.into_iter().chain(place).collect()
    }

    /// The root's value, before its block goes around it.
    fn result(&mut self, _: &Context<'_>, value: Code) -> Code {
        value
    }

    /// The `use` items that the operations so far need.
    fn imports(&mut self, context: &Context<'_>) -> Vec<TokenTree> {
        import(context, "plain")
    }
}

pub struct Plain;

impl Generator for Plain {}

/// `use monk::__private::module::*;`
pub fn import(context: &Context<'_>, module: &str) -> Vec<TokenTree> {
    let span = Span::call_site();
    let mut tokens = context.root.path(&["__private", module], span);
    tokens.insert(0, word("use", span));
    push_symbol(&mut tokens, "::", span);
    tokens.push(punct('*', span));
    tokens.push(punct(';', span));
    tokens
}

struct Walk<'a> {
    context: &'a Context<'a>,
    generator: &'a mut dyn Generator,
    /// The steps that wait for a block, in the order in which they run.
    steps: Vec<Step>,
    step_count: usize,
    warnings_written: usize,
}

pub fn walk(context: &Context<'_>, generator: &mut dyn Generator) -> Code {
    let mut walk =
        Walk { context, generator, steps: Vec::new(), step_count: 0, warnings_written: 0 };
    let (order, root) = (&context.plan.order, context.plan.root());
    // For each operand that waits for its parent: its code, and where its steps start.
    let (mut codes, mut starts) = (Vec::with_capacity(4), Vec::with_capacity(4));
    let mut at = 0;
    while at < order.len() {
        let node = order[at];
        let (own, plan) = (&context.tree.nodes[node], &context.plan.nodes[node]);
        let mut first_step = walk.steps.len();
        let mut code = if own.size == 1 || context.facts[node].is_opaque() {
            walk.operand(node)
        } else {
            let first = codes.len() - own.kind.arity();
            first_step = starts[first];
            if matches!(own.kind.meaning(), Some(Meaning::Assign(_))) {
                let value = walk.steps.split_off(starts[first + 1]);
                let place = walk.steps.split_off(first_step);
                walk.steps.append(&mut walk.generator.assignment_steps(node, place, value));
            }
            starts.truncate(first);
            walk.generator.node(context, node, codes.split_off(first))
        };
        if plan.is_step {
            code = walk.bind(node, code, Binding::Value);
        }
        if node == root {
            code = walk.generator.result(context, code);
        }
        if let Some(block) = plan.block {
            code = walk.block(node, code, block, first_step);
        }
        if let Some(binding) = plan.binding {
            code = walk.bind(node, code, binding);
        }
        codes.push(code);
        starts.push(first_step);
        at += 1;
    }
    codes.pop().unwrap_or_default()
}

impl Walk<'_> {
    /// The code for what has no operands to write.
    fn operand(&mut self, node: usize) -> Code {
        let context = self.context;
        let code = match context.facts[node] {
            Fact::Computed(value) | Fact::Literal(value) => self.constant(node, value),
            Fact::Skipped => Code::new(quote!(::core::unreachable!()), Shape::Atom),
            Fact::Acted => plain::node(context, node, Vec::new()),
            _ => self.generator.node(context, node, Vec::new()),
        };
        if context.warnings.is_empty() { code } else { self.warned(node, code) }
    }

    fn constant(&mut self, node: usize, value: Constant) -> Code {
        self.generator.constant(self.context, node, literal::code(self.context, node, value))
    }

    fn warned(&mut self, node: usize, mut code: Code) -> Code {
        /// Each is a macro call inside the last, and rustc expands only so many of those.
        const MOST_ON_ONE_OPERAND: usize = 8;
        let (context, form) = (self.context, self.context.form(node));
        if matches!(form, Form::Builtin(_)) {
            return code;
        }
        let waiting = &context.warnings[self.warnings_written..];
        let due = waiting.partition_point(|(first, _)| *first <= node);
        self.warnings_written += due;
        // What ends in braces may be a statement with no `;`, and must stay so.
        let (delimiter, shape) = match form {
            Form::BlockLike | Form::MacroCall { has_braces: true } => {
                (Delimiter::Brace, Shape::Loose)
            }
            _ => (Delimiter::Parenthesis, Shape::Atom),
        };
        for (_, warning) in &waiting[..due.min(MOST_ON_ONE_OPERAND)] {
            code = Code { tokens: warning.around(context.root, delimiter, code.tokens), shape };
        }
        code
    }

    fn bind(&mut self, node: usize, code: Code, binding: Binding) -> Code {
        self.step_count += 1;
        let (mut name, attributes) = self.generator.step(self.context, node, self.step_count);
        // A variable stands for more than one token, so an edit that rustc suggested there would be
        // wrong. It suggests none in a macro's own text.
        if let Some(span) = self.generator.error_span(self.context, node) {
            name.set_span(name.span().located_at(span));
        }
        let (span, variable) = (Span::call_site(), TokenTree::Ident(name.clone()));
        let (value, stand_in) = match binding {
            Binding::Exclusive => (
                [vec![punct('&', span), word("mut", span)], code.into_right()].concat(),
                Code::new([punct('*', span), variable], Shape::Loose),
            ),
            Binding::Value | Binding::Mutable => (code.apart().tokens, Code::atom(vec![variable])),
        };
        let (plan, is_mutable) = (&self.context.plan.nodes[node], binding == Binding::Mutable);
        let step = Step {
            attributes,
            is_mutable,
            ends_temporaries: plan.ends_temporaries,
            ..Step::new(node, Some(name), value)
        };
        self.steps.push(step);
        stand_in
    }

    /// `let a = …; value`, or `let a; (a = …, value).1`, which is all one statement to a temporary.
    fn block(&mut self, node: usize, mut value: Code, block: Block, first_step: usize) -> Code {
        let span = Span::call_site();
        let mut body =
            if block.has_imports { self.generator.imports(self.context) } else { Vec::new() };
        let (steps, mut assignments) = (self.steps.split_off(first_step), Vec::new());
        let count = steps.iter().filter(|step| !step.value.is_empty()).count();
        for mut step in steps {
            if let Some(name) = &step.name {
                body.append(&mut step.attributes);
                body.push(word("let", span));
                if step.is_mutable {
                    body.push(word("mut", span));
                }
                body.push(TokenTree::Ident(name.clone()));
            }
            if block.keeps_temporaries || step.value.is_empty() {
                body.extend(step.name.is_some().then(|| punct(';', span)));
                assignments.extend(step.into_element());
            } else {
                body.extend(step.name.is_some().then(|| punct('=', span)));
                body.append(&mut step.value);
                body.push(punct(';', span));
            }
        }
        if block.keeps_temporaries {
            assignments.append(&mut value.tokens);
            let span = self.generator.error_span(self.context, node).unwrap_or(span);
            let mut index = Literal::usize_unsuffixed(count);
            index.set_span(span);
            body.extend([
                group(Delimiter::Parenthesis, assignments, span),
                punct('.', span),
                index.into(),
            ]);
        } else {
            body.append(&mut value.tokens);
        }
        if block.shares_braces {
            return Code::atom(body);
        }
        // Braces have the edition of their span.
        let edition = if block.ends_temporaries { self.context.root.span() } else { span };
        let keyword = block.is_const.then(|| word("const", self.context.own_span(node)));
        Code::new(keyword.into_iter().chain([group(Delimiter::Brace, body, edition)]), Shape::Loose)
    }
}
