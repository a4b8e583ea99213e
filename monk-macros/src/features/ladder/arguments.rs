//! Makes an action's arguments of a node's operands. For `"{ $name : _, ... }"`, the operands
//! `"a"`, `1`, `"b"` and `2` become the one argument `Vec::from([("a", 1), ("b", 2)])`.

use super::action::tuple;
use super::layout::Parameter;
use monk_pipeline::tokens::{Root, group};
use monk_pipeline::write::code::{self, Code, Shape, list};
use proc_macro2::{Delimiter, Literal, Span};
use quote::quote;
use std::vec::IntoIter;

pub struct Arguments<'a> {
    pub root: &'a Root,
    pub operands: IntoIter<Code>,
    /// Those of the pattern's lists.
    pub lengths: IntoIter<usize>,
    pub symbol: &'a str,
    /// What gives an operand the type of the ladder's trees, if the action itself does not.
    pub typed: Option<&'a dyn Fn(Code) -> Code>,
    pub span: Span,
}

impl Arguments<'_> {
    pub fn of(&mut self, parameters: &[Parameter]) -> Vec<Code> {
        parameters.iter().map(|parameter| self.next(parameter)).collect()
    }

    fn next(&mut self, parameter: &Parameter) -> Code {
        match parameter {
            Parameter::Operator => Code::atom(vec![Literal::string(self.symbol).into()]),
            Parameter::Name | Parameter::Literal(_) => self.operands.next().unwrap_or_default(),
            Parameter::Tree => {
                let operand = self.operands.next().unwrap_or_default();
                self.typed.into_iter().fold(operand, |operand, typed| typed(operand))
            }
            Parameter::Arguments => self.array(&[Parameter::Tree], self.operands.len()),
            Parameter::List(item) => {
                let length = self.lengths.next().unwrap_or_default();
                let from = self.root.path(&["__private", "ladder", "Vec", "from"], self.span);
                code::call(from, vec![self.array(item, length)], self.span)
            }
        }
    }

    fn array(&mut self, item: &[Parameter], length: usize) -> Code {
        let root = self.root;
        if length == 0 && (self.typed.is_some() || item.contains(&Parameter::Name)) {
            let stand_in = |parameter: &Parameter| match parameter {
                Parameter::Name => Code::new(quote!(""), Shape::Atom),
                _ => Code::new(quote!(#root::__private::ladder::never()), Shape::Atom),
            };
            let operands = item.iter().map(stand_in).collect::<Vec<_>>().into_iter();
            let item = Self { operands, lengths: Vec::new().into_iter(), ..*self }.item(item);
            return Code::new(quote!(#root::__private::ladder::none_like(|| #item)), Shape::Atom);
        }
        let items = (0..length).map(|_| self.item(item)).collect();
        Code::atom(vec![group(Delimiter::Bracket, list(items, self.span), self.span)])
    }

    fn item(&mut self, item: &[Parameter]) -> Code {
        match item {
            [only] => self.next(only),
            _ => Code::atom(vec![tuple(self.of(item), self.span)]),
        }
    }
}
