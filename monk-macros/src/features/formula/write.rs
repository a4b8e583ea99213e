//! The generator of formulas: Rust's operators, with calls for functions and for conversions.

use super::function::Function;
use super::parameters::{Parameters, has_patterns};
use super::part::{Kind, Part, Sort, Wanted};
use super::precision::Precision;
use monk_pipeline::fold::{self, Constant};
use monk_pipeline::primitive::IntType;
use monk_pipeline::read::{Form, LiteralValue};
use monk_pipeline::tokens::{punct, word};
use monk_pipeline::write::builtin::in_pairs;
use monk_pipeline::write::code::{self, Code, Shape, imported, last, local};
use monk_pipeline::write::literal::number;
use monk_pipeline::write::{Context, Generator, plain};
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;
use proc_macro2::{Span, TokenTree};
use quote::{quote, quote_spanned};

pub struct FormulaWriter<'a> {
    precision: &'a Precision,
    parts: &'a [Part],
    is_in_table: bool,
    /// The table's, unless a pattern may hide them.
    parameters: Option<&'a Parameters>,
    has_calls: bool,
    /// Whether method look-up has to choose a conversion.
    has_look_up: bool,
}

impl<'a> FormulaWriter<'a> {
    pub fn new(
        context: &Context<'_>,
        precision: &'a Precision,
        table: Option<&'a Parameters>,
        parts: &'a [Part],
    ) -> Self {
        let parameters = table.filter(|_| !has_patterns(context.parsed()));
        Self {
            precision,
            parts,
            is_in_table: table.is_some(),
            parameters,
            has_calls: false,
            has_look_up: false,
        }
    }

    fn call(&mut self, name: &str, arguments: Vec<Code>, span: Span) -> Code {
        self.has_calls = true;
        code::call(imported(name, span), arguments, span)
    }

    /// `name(argument)`, or in a generic formula `name::<T, …>(argument)` with `inferred` for the dots.
    fn call_in_type(
        &mut self,
        name: &str,
        inferred: &[TokenTree],
        argument: Code,
        span: Span,
    ) -> Code {
        self.has_calls = true;
        let mut path = imported(name, span);
        if let Precision::Generic(type_) = self.precision {
            path.extend(quote_spanned!(span=> ::<#(#type_)*, #(#inferred)*>));
        }
        code::call(path, vec![argument], span)
    }

    /// A literal or `pi` in a generic formula. In any other it has been folded.
    fn unfolded(&mut self, context: &Context<'_>, node: usize) -> Code {
        let value = match fold::literal(context.tree, context.source, node) {
            Ok(Constant::Int(value, _)) => {
                let type_ = [IntType::U32, IntType::U64, IntType::U128]
                    .into_iter()
                    .find(|type_| type_.holds(value));
                number(
                    &format!("{value}{}", type_.map_or("f64", |type_| type_.name)),
                    Span::call_site(),
                )
            }
            Ok(_) => Code::atom(context.written(node).to_vec()),
            Err(_) => Code::new(quote!(::core::f64::consts::PI), Shape::Atom),
        };
        self.call_in_type("literal", &[], value, context.own_span(node))
    }

    fn function(
        &mut self,
        context: &Context<'_>,
        node: usize,
        function: Function,
        mut operands: Vec<Code>,
    ) -> Code {
        let mut at = node;
        if matches!(context.tree.nodes[node].kind, NodeKind::Call(_)) {
            operands.remove(0);
            at = context.tree.callee(node);
        }
        let (name, span) = (context.tree.token(at), context.own_span(at));
        match function {
            Function::Power => self.power(context, node - 1, operands, span),
            Function::Min | Function::Max => {
                self.has_calls = true;
                in_pairs(operands, &|pair| code::call(imported(name, span), pair, span))
            }
            // With the user's own span, bad bounds panic on their line.
            Function::Clamp => self.call(name, operands, context.span(at)),
            _ => self.call(name, operands, span),
        }
    }

    fn power(
        &mut self,
        context: &Context<'_>,
        exponent: usize,
        mut operands: Vec<Code>,
        span: Span,
    ) -> Code {
        let (nodes, sign) = (context.tree.nodes, context.tree.nodes[exponent].kind.meaning());
        let is_negative = sign == Some(Meaning::Unary(UnaryOp::Neg));
        let literal =
            exponent - usize::from(is_negative || sign == Some(Meaning::Unary(UnaryOp::Plus)));
        let whole = match context.source.form(&nodes[literal]) {
            Form::Literal(LiteralValue::Int { digits, .. }) => digits.parse::<i32>().ok(),
            Form::Literal(LiteralValue::Float { digits, .. }) if digits.parse() == Ok(2.0) => {
                Some(2)
            }
            _ => None,
        };
        let Some(whole) = whole.map(|whole| if is_negative { -whole } else { whole }) else {
            return self.call("powf", operands, span);
        };
        operands.pop();
        if whole == 2 {
            return self.call("square", operands, span);
        }
        operands.push(number(&whole.to_string(), span));
        self.call("powi", operands, span)
    }

    /// `a < b < c` becomes `{ let middle; a < { middle = b; middle } && middle < c }`.
    fn comparison(&self, context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
        let middle = |link: usize| local(&format!("middle{link}"));
        let link_before =
            |node: usize| Some(context.tree.pair(node)[0]).filter(|&left| self.parts[left].is_link);
        if self.parts[node].is_link {
            let (name, value) = (middle(node), last(&mut operands).apart());
            operands.push(Code::new(quote!({ #name = #value; #name }), Shape::Atom));
        }
        let Some(link) = link_before(node) else { return plain::node(context, node, operands) };
        let before = std::mem::replace(&mut operands[0], Code::atom(vec![middle(link).into()]));
        let own = plain::node(context, node, operands);
        if self.parts[node].is_link {
            return Code::new(quote!(#before && #own), Shape::Loose);
        }
        let names = std::iter::successors(Some(link), |&link| link_before(link)).map(middle);
        Code::new(quote!({ let (#(#names,)*); #before && #own }), Shape::Loose)
    }

    /// An operand of unknown type, as its parent wants it.
    fn converted(&mut self, context: &Context<'_>, node: usize, code: Code) -> Code {
        let (form, wanted) = (context.form(node), self.parts[node].wanted);
        let (span, is_const) =
            (context.own_ends(node)[0], matches!(self.precision, Precision::Const(_)));
        let is_variable = matches!(form, Form::Variable);
        let borrowed = |code: Code| {
            Code::new([vec![punct('&', span)], code.into_right()].concat(), Shape::Loose)
        };
        match (wanted, self.precision) {
            // Braces that lead out of the formula are not needless, but rustc would say so of an argument.
            (Wanted::AsWritten | Wanted::Bool, _) if matches!(form, Form::BlockLike) => {
                code.apart()
            }
            (Wanted::AsWritten | Wanted::Bool, _) => code,
            // A cast has said what type it is to have, and a choice has converted its branches.
            (Wanted::Any, _) if matches!(form, Form::Cast(_) | Form::Construct(_)) => code,
            (Wanted::Number, _) if matches!(form, Form::Construct(construct) if construct.is_choice && self.parts[node].kind == Kind::Choice) => {
                code
            }
            // In a table each call counts towards rustc's limit, so these two take none.
            (_, Precision::Const(float))
                if self.parameters.is_some_and(|own| own.has(context.parsed(), node)) =>
            {
                let float = word(float.name(), span);
                Code::new(quote_spanned!(span=> #code as ::core::primitive::#float), Shape::Loose)
            }
            (Wanted::Number, _) if self.is_in_table && matches!(form, Form::Path) => {
                let number = self.call("number", vec![code], span);
                Code::new(quote!(const { #number }), Shape::Loose)
            }
            (Wanted::Number, Precision::Platform(_)) if is_variable => {
                self.call("read", vec![borrowed(code)], span)
            }
            (Wanted::Number, Precision::Platform(_) | Precision::Const(_)) => {
                self.call("number", vec![code], span)
            }
            _ => {
                self.has_look_up = true;
                let operand = match wanted {
                    Wanted::Compared if !is_const => {
                        Code::atom(code.into_left()).method("__compared", Vec::new(), span)
                    }
                    Wanted::Number if is_variable => borrowed(code),
                    _ => code,
                };
                let method = if wanted == Wanted::Number { "number" } else { "or_itself" };
                self.call_in_type("operand", &[word("_", span)], operand, span).method(
                    method,
                    Vec::new(),
                    span,
                )
            }
        }
    }
}

impl Generator for FormulaWriter<'_> {
    fn node(&mut self, context: &Context<'_>, node: usize, operands: Vec<Code>) -> Code {
        let part = self.parts[node];
        let code = match part.kind {
            Kind::Literal | Kind::Pi => self.unfolded(context, node),
            Kind::Function(function) => self.function(context, node, function, operands),
            Kind::Comparison => self.comparison(context, node, operands),
            _ => plain::node(context, node, operands),
        };
        let is_reference = part.sort == Sort::Other && part.wanted == Wanted::Number;
        if part.sort == Sort::Unknown || is_reference {
            self.converted(context, node, code)
        } else {
            code
        }
    }

    fn imports(&mut self, context: &Context<'_>) -> Vec<TokenTree> {
        if !self.has_calls {
            return Vec::new();
        }
        let span = Span::call_site();
        let mut imports = vec![word("use", span)];
        imports.append(
            &mut context.root.path(&["__private", "formula", self.precision.module()], span),
        );
        imports.extend([word("as", span), word("__monk", span), punct(';', span)]);
        if self.has_look_up {
            imports.extend(quote!(
                use __monk::look_up::*;
            ));
        }
        imports
    }
}
