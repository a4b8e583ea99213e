//! Reads the `move |x, [a, b]|` of a gradient.

use crate::features::formula::precision::Precision;
use crate::features::formula::settings::Parameters;
use monk_pipeline::errors::Error;
use monk_pipeline::read::{Form, Lexeme, Peek, spelling};
use proc_macro2::{Delimiter, Literal, Span, TokenStream};
use quote::quote;

/// The parameters that `input` starts with, and the body after them, without its braces.
pub fn split_off_parameters(
    input: &[Lexeme],
    precision: &Precision,
) -> Result<(Parameters, Vec<Lexeme>), Error> {
    let (keyword, input) = input.split_at(usize::from(input.word(0) == "move"));
    let bar = (2..input.len()).find(|&at| input.is(at, b'|'));
    let Some(bar) = bar.filter(|_| input.is(0, b'|') && !input.is(1, b'|')) else {
        let message =
            "a gradient starts with the names to differentiate by, as in `gradient: |x, y| x * y`";
        return Err(Error::new(input.first().map_or_else(Span::call_site, Lexeme::span), message));
    };
    let (mut names, mut typed) = (Vec::new(), Vec::new());
    for parameter in items(&input[1..bar]) {
        typed.push(with_type(parameter, precision, &mut names)?);
    }
    if names.is_empty() {
        return Err(Error::new(
            input[1].span(),
            "a gradient needs at least one name to differentiate by",
        ));
    }
    let body = match &input[bar + 1..] {
        [braces, rest @ ..]
            if braces.is_group(Delimiter::Brace) && items(rest).next().is_none() =>
        {
            braces.contents()
        }
        body if body.is_pair(0, *b"->") => {
            return Err(Error::new(
                body[0].span(),
                "the macro writes a gradient's result type; remove this one",
            ));
        }
        body => body.to_vec(),
    };
    let typed = quote!(#(#typed),*);
    Ok((Parameters { names, keyword: keyword.first().map(|word| word.tree.clone()), typed }, body))
}

fn items(list: &[Lexeme]) -> impl Iterator<Item = &[Lexeme]> {
    list.split(|lexeme| lexeme.is(b',')).filter(|item| !item.is_empty())
}

/// `x: f64` or `[a, b]: [f64; 2]`. It adds the parameter's names to `names`.
fn with_type(
    parameter: &[Lexeme],
    precision: &Precision,
    names: &mut Vec<Lexeme>,
) -> Result<TokenStream, Error> {
    let colon = (0..parameter.len()).find(|&at| parameter.is_colon(at)).unwrap_or(parameter.len());
    let (pattern, written_type) = parameter.split_at(colon);
    let (number, mut name) = (precision.type_(), precision.type_name());
    let type_ = match pattern {
        [array] if array.is_group(Delimiter::Bracket) => {
            let (before, inner) = (names.len(), array.contents());
            for item in items(&inner) {
                names.push(only_name(item, array)?);
            }
            let length = Literal::usize_unsuffixed(names.len() - before);
            name = format!("[{name}; {length}]");
            quote!([#number; #length])
        }
        _ => {
            names.push(only_name(pattern, &parameter[0])?);
            number
        }
    };
    let is_spelled = |text: String| text.replace(' ', "") == name.replace(' ', "");
    if let [colon, written @ ..] = written_type {
        if !is_spelled(spelling::tight(written)) {
            let message = format!(
                "this parameter is of the formula's type, `{name}`; leave its type out, and choose another with a prefix, as in `gradient f32:`"
            );
            return Err(Error::between(
                colon.span(),
                parameter[parameter.len() - 1].span(),
                message,
            ));
        }
    }
    let pattern = pattern.trees();
    Ok(quote!(#(#pattern)*: #type_))
}

fn only_name(pattern: &[Lexeme], around: &Lexeme) -> Result<Lexeme, Error> {
    let is_name = |name: &Lexeme| {
        !name.word().is_empty() && !matches!(Form::of_name(name.word(), false), Form::Keyword)
    };
    let message = match pattern {
        [only] if is_name(&only.unforwarded()) => return Ok(only.unforwarded()),
        [first, name] if first.word() == "mut" => {
            format!(
                "a parameter cannot be `mut`; start the body with `let mut {0} = {0};`",
                name.text()
            )
        }
        _ => "a gradient's parameter is a name or an array of names, as in `|x, [a, b]|`".into(),
    };
    let [first, last] = [pattern.first(), pattern.last()].map(|end| end.unwrap_or(around).span());
    Err(Error::between(first, last, message))
}
