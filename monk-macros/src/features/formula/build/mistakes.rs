//! What a formula refuses: habits from paper, and whatever would silently mean something else.

use super::builder::Builder;
use super::conversions::Gives;
use crate::features::formula::operation::Operation;
use crate::features::formula::tree::{Formula, Id};
use monk_pipeline::errors::Error;
use monk_pipeline::primitive::Type;
use monk_pipeline::read::{CastTarget, ConstructKind, Form, Glue, Jump, Role};
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::light::both;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;
use proc_macro2::TokenTree;

impl Builder<'_> {
    /// Checks a node before it is built from its `operands`.
    pub fn check(&mut self, node: usize, operands: &[Id]) {
        let own = &self.tree.nodes[node];
        if let Some(rewrite) = self.paper_habit(node, operands) {
            // The core has noticed this too, before it had read all of it.
            let last = self.tree.nodes
                [self.tree.callee(node - usize::from(own.kind.op().is_some()))]
            .span
            .end;
            self.errors.retain(|early| !(own.span.start..last).contains(&early.span.start));
            self.errors.push(Diagnostic::new(own.span, rewrite));
        } else if let Some(message) = self.bad_operator(node, operands) {
            self.refuse_at(node, own.token, message);
        } else if let Some(message) = self.bad_call(node) {
            self.refuse(node, message);
        }
    }

    /// `2(a + b)`, `sin^2(x)` or `mod(a, b)`
    fn paper_habit(&self, node: usize, operands: &[Id]) -> Option<String> {
        match self.tree.nodes[node].kind {
            NodeKind::Call(2) if self.tree.called_name(node) == Some("mod") => {
                let [a, b] =
                    both(self.tree.pair(node), |argument| match self.tree.nodes[argument].kind {
                        NodeKind::Infix(_) => format!("({})", self.text(argument)),
                        _ => self.text(argument).into(),
                    });
                Some(format!("`mod` is an operator; write `({a} mod {b})`"))
            }
            NodeKind::Call(_) => self.missing_product(node, operands[0]),
            NodeKind::Infix(op) if op.meaning == Meaning::Custom => self.power_of_function(node),
            _ => None,
        }
    }

    fn brackets_of(&self, call: usize) -> String {
        let own = &self.tree.nodes[call];
        excerpt(&self.tree.text[own.token.start as usize..own.span.end as usize]).into()
    }

    fn missing_product(&self, call: usize, callee: Id) -> Option<String> {
        let factor = self.tree.callee(call);
        let is_number = self.gives(callee) == Gives::Number && self.function(call).is_none()
            || self.tree.nodes[factor].kind == NodeKind::Leaf(Leaf::Literal);
        is_number.then(|| {
            let (factor, brackets) = (self.quote(factor), self.brackets_of(call));
            format!("expected an operator after `{factor}`, found `(`; to multiply, write `{factor} * {brackets}`")
        })
    }

    /// `sin^2(x)`, or `sin^-1(x)`.
    fn power_of_function(&self, node: usize) -> Option<String> {
        let (tree, [base, exponent]) = (self.tree, self.tree.pair(node));
        let is_negative = tree.nodes[exponent].kind.meaning() == Some(Meaning::Unary(UnaryOp::Neg));
        let (call, name) = (exponent - usize::from(is_negative), tree.source(base));
        let NodeKind::Call(_) = tree.nodes[call].kind else { return None };
        let (digits, brackets) = (tree.callee(call), self.brackets_of(call));
        if Operation::named(name).is_none()
            || tree.nodes[digits].kind != NodeKind::Leaf(Leaf::Literal)
        {
            return None;
        }
        let power =
            format!("{name}{brackets}^{}{}", if is_negative { "-" } else { "" }, self.text(digits));
        let inverse = format!("a{name}");
        Some(
            match is_negative && tree.token(digits) == "1" && Operation::named(&inverse).is_some() {
                true => format!(
                    "a function takes no exponent; for the inverse function write `{inverse}{brackets}`, and for the reciprocal `{power}`"
                ),
                false => format!("a function takes no exponent; write `{power}`"),
            },
        )
    }

    fn bad_operator(&self, node: usize, operands: &[Id]) -> Option<String> {
        let tree = self.tree;
        match tree.nodes[node].kind.meaning() {
            Some(Meaning::Custom) if tree.token(node) == "**" => {
                let [a, b] = both(tree.pair(node), |operand| self.quote(operand));
                let power = format!("a formula has no `**`; for a power write `{a} ^ {b}`");
                Some(match self.gives(operands[1]) {
                    Gives::Number => power,
                    _ => format!("{power}, and to multiply by what `{b}` points to, `{a} * *{b}`"),
                })
            }
            Some(Meaning::Binary(BinaryOp::BitXor) | Meaning::Assign(Some(BinaryOp::BitXor))) => {
                let (text, prefix) = (self.text(node), self.settings.precision.prefix());
                // Before a decimal digit, `^` gets a warning even in braces.
                let is_digit = matches!(tree.source(node - 1).as_bytes(), [b'2'..=b'9']);
                let (start, end) = text.split_at(text.len() - usize::from(is_digit));
                let xor = [start, if is_digit { "0x" } else { "" }, end].concat();
                Some(format!("this part is plain Rust, where `^` is xor; for a power write `formula!({prefix}{text})` there, and for xor `{{ {xor} }}`"))
            }
            Some(Meaning::Binary(_)) if self.is_link(tree.pair(node)[0]) => self.turning_chain(node),
            Some(Meaning::Binary(_)) if self.has_no_value(operands[0]) => Some(format!(
                "`{}` continues the expression before it, which has no value; to start a new statement, put `;` after the `}}`",
                tree.token(node)
            )),
            Some(Meaning::Unary(UnaryOp::Neg | UnaryOp::Not)) if self.is_written_here(node) => {
                self.sign_before_cast(node)
            }
            _ if matches!(self.form(node), Form::Keyword) => {
                Some(format!("expected an operand, found the keyword `{}`", tree.token(node)))
            }
            _ if self.settings.is_table() && self.leaves_formula(node) => {
                Some("each entry of a table needs a value, so its formula cannot `break`, `continue` or `return`; choose the value with `if … else`".into())
            }
            _ => None,
        }
    }

    fn leaves_formula(&self, node: usize) -> bool {
        match self.form(node).jump() {
            Some(Jump::Other) => self.tree.token(node).starts_with("return"),
            jump => jump.is_some(),
        }
    }

    /// A gradient that ends in `;` would be a closure that gives `()`.
    pub fn check_gives_result(&mut self, root: Id) {
        let returns = |id: Id| matches!(self.formula[id], Formula::Jump { is_return: true, .. });
        if self.has_no_value(root) && !(0..self.formula.size()).any(returns) {
            self.refuse(
                self.tree.root(),
                "a gradient's body has to end in a value, with no `;` after it",
            );
        }
    }

    /// Whether it is a choice in which no branch ends in a value.
    fn has_no_value(&self, id: Id) -> bool {
        match self.formula.results(id) {
            Some(results) => results.into_iter().all(|result| self.has_no_value(result)),
            None => matches!(self.formula[id], Formula::Assign { .. }),
        }
    }

    /// `a < b > c`
    fn turning_chain(&self, node: usize) -> Option<String> {
        let [link, last] = self.tree.pair(node);
        let [first, second] = both([link, node], |node| self.tree.token(node));
        (first[..1] != second[..1]).then(|| {
            let [start, middle, last] = [link, link - 1, last].map(|node| self.quote(node));
            format!("comparisons chain only if they point one way; write `{start} and {middle} {second} {last}`")
        })
    }

    /// Rust takes `-x as u8` for `(-x) as u8`. Here the minus is looser, as it is than `^`.
    fn sign_before_cast(&self, node: usize) -> Option<String> {
        let cast = &self.tree.nodes[node - 1];
        let Form::Cast(target) = self.source.form(cast) else { return None };
        (!cast.grouped && !matches!(target, CastTarget::Primitive(Type::Float(_)))).then(|| {
            let (sign, operand, cast) = (self.tree.token(node), self.quote(node - 2), self.tree.token(node - 1));
            format!("this can be read in two ways; write `({sign}{operand}) {cast}` or `{sign}({operand} {cast})`")
        })
    }

    fn bad_call(&self, call: usize) -> Option<String> {
        let NodeKind::Call(count) = self.tree.nodes[call].kind else { return None };
        let name = self.bare_name(call)?;
        Some(match Operation::named(name) {
            Some(function) if !function.takes(count as usize) => {
                let given = if count == 1 { "argument" } else { "arguments" };
                format!(
                    "`{name}` does not take {count} {given}; write `{name}({})`, or `self::{name}(…)` for a function of your own",
                    function.parameters().join(", ")
                )
            }
            _ if name == "log" && count == 2 => {
                let [a, b] = both(self.tree.pair(call), |node| self.text(node));
                format!(
                    "a formula has no `log`; for the logarithm of `{a}` to the base `{b}`, write `ln({a}) / ln({b})`"
                )
            }
            _ if name == "log" => {
                let x = if count == 1 { self.text(call - 1) } else { "x".into() };
                format!(
                    "`log` is `ln` to some readers and `log10` to others; write `ln({x})` or `log10({x})`, or `self::log(…)` for a function of your own"
                )
            }
            _ => return None,
        })
    }

    /// A table cannot use a variable that the formula does not bind.
    pub fn check_outside_name(&mut self, node: usize) {
        let parent = self.parents[node];
        let is_called = matches!(self.tree.nodes[parent].kind, NodeKind::Call(_))
            && self.tree.callee(parent) == node;
        let is_variable = matches!(self.form(node), Form::Variable) && !is_called;
        if self.settings.is_table() && is_variable && !self.may_name_lower_case_constants() {
            let name = self.tree.token(node);
            let message = format!(
                "a table is computed while compiling, so it cannot use the variable `{name}`; make that a constant, or write `{{ {name} }}` if it is one already"
            );
            self.errors.push(Diagnostic::new(self.tree.nodes[node].token, message));
        }
    }

    /// Programs rely on that in one expression with a pattern. rustc refuses a variable there.
    fn may_name_lower_case_constants(&self) -> bool {
        let has_pattern = |node: usize| match self.form(node) {
            Form::Construct(construct) => {
                construct.kind == ConstructKind::Match
                    || construct.roles.iter().any(|role| matches!(role, Role::Initializer { .. }))
            }
            form => matches!(form, Form::Glue(Glue::Let)),
        };
        self.settings.has_plain_loops && (0..self.tree.nodes.len()).any(has_pattern)
    }

    /// A gradient would keep the derivatives of a statement that is configured away.
    pub fn check_attributes(&mut self, attributes: &[TokenTree]) {
        let is_cfg = |tree: &&TokenTree| matches!(tree, TokenTree::Group(group) if group.stream().to_string().starts_with("cfg"));
        if let Some(cfg) = attributes.iter().filter(|_| self.settings.is_gradient()).find(is_cfg) {
            let message = "`gradient` cannot see whether a statement with `#[cfg]` is there; write `if cfg!(…) { … }`";
            self.token_errors.push(Error::new(cfg.span(), message));
        }
    }

    /// A construct whose parts are not what its reader found, as after the `,` of `let a = x, y;`.
    pub fn refuse_construct(&mut self, node: usize) {
        let follows_comma = |part: &usize| {
            self.tree.text[..self.tree.nodes[*part].outer.start as usize].ends_with(", ")
        };
        match self.tree.operands(node).into_iter().find(follows_comma) {
            Some(part) => self.refuse(
                part,
                "expected an operator or `;` before this, found `,`; put a tuple in parentheses",
            ),
            None => self.refuse(node, "a part of this is missing"),
        }
    }
}
