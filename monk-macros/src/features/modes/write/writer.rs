//! The generator of the modes, and what its operations share.

use super::exit::Exit;
use super::order;
use crate::features::modes::governed::Governed;
use crate::features::modes::lower::{ModePlan, OnFailure};
use crate::features::modes::mode::Mode;
use monk_pipeline::location;
use monk_pipeline::tokens::group;
use monk_pipeline::write::code::{self, Code, Shape, imported, last, local};
use monk_pipeline::write::{Context, Generator, Step, import, plain};
use monk_runtime::arith::ArithError;
use monk_runtime::builtin::Builtin;
use monk_syntax::diagnostic::{excerpt, shorten};
use proc_macro2::{Delimiter, Literal, Span, TokenTree};
use quote::{quote, quote_spanned};

pub struct ModeWriter<'a> {
    pub plan: &'a ModePlan,
    pub exit: Exit<'a>,
    pub has_operations: bool,
    /// Whether anything but an operator has been governed.
    pub has_probes: bool,
    /// The file and the line of every operation, if the whole input is on one line.
    location: Option<(String, String)>,
}

fn location_of(span: Span) -> (String, String) {
    (location::file(span), location::line(span).to_string())
}

impl<'a> ModeWriter<'a> {
    pub fn new(context: &Context<'_>, plan: &'a ModePlan) -> Self {
        // Finding a line takes rustc as long as the line is, so asking for every operator of a long
        // one would be quadratic.
        let ends = (plan.mode == Mode::Checked).then(|| context.source.ends().map(location_of));
        let location = ends.and_then(|[first, last]| (first == last).then_some(first));
        Self {
            plan,
            exit: Exit::new(context, plan),
            has_operations: false,
            has_probes: false,
            location,
        }
    }

    /// What a reader of the expansion needs to know.
    fn legend(&self) -> &'static str {
        match self.plan.mode {
            Mode::Checked => {
                "Each step is a `Result`, with text for its error. `then_…` and `…_step` hand a failure on."
            }
            Mode::Wrapping => {
                "A call only holds the operands. `.wrapping()` computes, as their types call for."
            }
            Mode::Saturating => {
                "A call only holds the operands. `.saturating()` computes, as their types call for."
            }
        }
    }

    /// `operation.checked(site)`, or the like for another mode.
    pub fn finish(
        &self,
        context: &Context<'_>,
        node: usize,
        operator: usize,
        operation: Code,
    ) -> Code {
        match self.plan.mode {
            Mode::Checked => operation.method(
                "checked",
                vec![self.site(context, node, operator)],
                context.own_span(operator),
            ),
            // With the user's own span, a division by zero panics on the operator's line.
            mode => operation.method(mode.name(), Vec::new(), context.span(operator)),
        }
    }

    /// The value of what `finish` gave.
    pub fn value_of(&self, context: &Context<'_>, node: usize, result: Code) -> Code {
        let span = context.own_span(node);
        match self.plan.nodes[node].on_failure {
            _ if self.plan.mode != Mode::Checked => result,
            OnFailure::Leave
                if self.plan.function.is_some_and(|function| !function.gives.is_fallible()) =>
            {
                self.exit.or_refuse(context, node, result, None)
            }
            OnFailure::Leave => self.exit.or_leave(result),
            OnFailure::FailToCompile => {
                code::call(imported("of_literals", span), vec![result], span)
            }
            OnFailure::LeaveIfTypesAllow => {
                let (quotient, kind) = (local("quotient"), local("kind"));
                let bare = Code::atom(vec![quotient.clone().into()]);
                let value = self.exit.or_refuse(context, node, bare, Some(&quote!(#kind.failure)));
                let tokens = quote_spanned!(span=> match #result {
                    #quotient => { let #kind = __monk::quotient(&#quotient); #value }
                });
                Code::new(tokens, Shape::Loose)
            }
        }
    }

    /// The span for the call of an operation. Under `wrapping` and `saturating` it has to be the
    /// user's throughout, or rustc would show its errors at the macro's name.
    pub fn call_span(&self, context: &Context<'_>, operator: usize) -> Span {
        if self.plan.mode == Mode::Checked {
            context.own_span(operator)
        } else {
            context.span(operator)
        }
    }

    /// The literal that describes an operation to an `ArithError`.
    pub fn site(&self, context: &Context<'_>, node: usize, operator: usize) -> TokenTree {
        Literal::string(&self.site_text(context, node, operator)).into()
    }

    pub fn site_text(&self, context: &Context<'_>, node: usize, operator: usize) -> String {
        // Each operation of a chain holds all the earlier ones, so whole texts would be quadratic.
        let expression = shorten(context.tree.source(node), 100).replace('\0', "\\0");
        let describe = |(file, line): &(String, String)| {
            String::from_iter(ArithError::site(&expression, file, line))
        };
        self.location
            .as_ref()
            .map_or_else(|| describe(&location_of(context.span(operator))), describe)
    }

    fn ungoverned(&mut self, context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
        let (plan, form) = (&context.plan.nodes[node], context.form(node));
        if self.plan.nodes[node].is_governed_method {
            return last(&mut operands);
        } else if let Some(jump) = self.exit.jump(form, operands.first()) {
            return jump;
        }
        let builtin = context.source.builtin(context.tree, node);
        self.has_probes |= plan.gives_value || matches!(builtin, Some(Builtin::Min | Builtin::Max));
        plain::node(context, node, operands)
    }

    /// The value of an operation, where it meets the user's own code and may have the wrong type.
    ///
    /// rustc then suggests an edit such as `(a + b).into()`. It leaves out those parentheses around a
    /// method call unless that has an attribute, which is one reason for the comment.
    fn exposed(&self, context: &Context<'_>, node: usize, value: Code) -> Code {
        let ends @ [first, _] = context.own_ends(node);
        let text = excerpt(context.tree.source(node));
        let (value, comment) = match value.shape {
            Shape::Atom => (value, text),
            // An error in a `match` is at one of its arms, which in an attribute is nowhere useful.
            _ if self.plan.function.is_none() => return value,
            _ => (
                Code::new(quote_spanned!(first=> (#value,).0), Shape::Atom),
                format!(
                    "`{text}`, or return. The tuple only makes a type error point at your code."
                )
                .into(),
            ),
        };
        let mut tokens = Vec::from(code::comment(&comment));
        tokens.append(&mut value.stretched(ends).tokens);
        match context.plan.nodes[node].block {
            Some(_) => Code::atom(tokens),
            None => Code {
                tokens: vec![group(Delimiter::Brace, tokens, Span::call_site())],
                shape: Shape::Loose,
            },
        }
    }
}

impl Generator for ModeWriter<'_> {
    fn node(&mut self, context: &Context<'_>, node: usize, operands: Vec<Code>) -> Code {
        let plan = &self.plan.nodes[node];
        let Some(governed) = plan.governed else { return self.ungoverned(context, node, operands) };
        self.has_operations = true;
        self.has_probes |= !matches!(governed, Governed::Operator(_))
            || plan.on_failure == OnFailure::LeaveIfTypesAllow;
        let result = match governed {
            Governed::Operator(operator) => self.operator(context, node, operator, operands),
            Governed::Assignment(operator) => {
                return self.assignment(context, node, operator, operands);
            }
            Governed::Builtin(builtin) => self.builtin(context, node, builtin, operands),

            Governed::Cast => self.cast(context, node, operands),
            Governed::Method(method) => self.method(context, node, method, operands),
            Governed::Function(method) => self.function(context, node, method, operands),
        };
        // Casts and methods write their own early return.
        let has_left = plan.on_failure == OnFailure::LeaveIfTypesAllow
            && matches!(governed, Governed::Cast | Governed::Method(_));
        let value = if plan.passes_result_on || has_left {
            result
        } else {
            self.value_of(context, node, result)
        };
        // In `checked!` the value is a variable of the macro's own, where rustc suggests nothing.
        let is_exposed = context.plan.nodes[node].binding.is_none()
            && (self.plan.function.is_some() || self.plan.mode != Mode::Checked);
        if is_exposed { self.exposed(context, node, value) } else { value }
    }

    /// An attribute's call site is no place for errors.
    fn error_span(&self, context: &Context<'_>, node: usize) -> Option<Span> {
        self.plan.function.map(|_| context.own_span(node))
    }

    fn assignment_steps(&mut self, node: usize, place: Vec<Step>, value: Vec<Step>) -> Vec<Step> {
        match self.plan.nodes[node].has_two_orders {
            true => order::on_either_side(self.plan, node, place, value),
            false => value.into_iter().chain(place).collect(),
        }
    }

    fn result(&mut self, context: &Context<'_>, value: Code) -> Code {
        let is_result = self.plan.nodes[context.plan.root()].passes_result_on;
        if self.plan.mode != Mode::Checked || self.plan.function.is_some() || is_result {
            return value;
        }
        let span = Span::call_site();
        code::call(context.root.path(&["__private", "succeed"], span), vec![value], span)
    }

    fn imports(&mut self, context: &Context<'_>) -> Vec<TokenTree> {
        let mut imports = Vec::from(code::comment(self.legend()));
        imports.append(&mut import(context, self.plan.mode.name()));
        if self.has_probes {
            imports.append(&mut import(context, "probes"));
        }
        imports
    }
}
