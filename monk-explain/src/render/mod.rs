//! The output formats.

mod dot;
mod json;
mod text;

use crate::arguments::{Arguments, Format};
use crate::line::Line;
use crate::reading::Reading;
use crate::setup::Setup;
use std::io::{self, Write};

pub struct Renderer<'a> {
    arguments: &'a Arguments,
    is_first: bool,
    /// The data for the page, which is written last.
    pages: Vec<String>,
}

impl<'a> Renderer<'a> {
    pub fn new(arguments: &'a Arguments) -> Self {
        Self { arguments, is_first: true, pages: Vec::new() }
    }

    pub fn begin(&mut self, out: &mut impl Write, setups: &[Setup]) -> io::Result<()> {
        if self.arguments.format != Format::Text || !self.arguments.shows_grammar() {
            return Ok(());
        }
        self.is_first = false;
        write!(out, "{}", text::ladders(setups))
    }

    pub fn add(
        &mut self,
        out: &mut impl Write,
        line: &Line,
        readings: &[Reading],
    ) -> io::Result<()> {
        let is_empty = readings.iter().all(|reading| reading.parsed.is_none());
        match self.arguments.format {
            Format::Json => writeln!(out, "{}", json::line(line, readings, self.arguments)),
            _ if is_empty => Ok(()),
            Format::Text => {
                let gap = if std::mem::take(&mut self.is_first) { "" } else { "\n" };
                write!(out, "{gap}{}", text::readings(readings, self.arguments))
            }
            Format::Dot => write!(out, "{}", dot::graph(readings)),
            Format::Html => {
                self.pages.push(json::line(line, readings, self.arguments).to_string());
                Ok(())
            }
        }
    }

    pub fn finish(self, out: &mut impl Write) -> io::Result<()> {
        if self.pages.is_empty() {
            return Ok(());
        }
        // The user's text goes in last, so that it cannot be taken for a placeholder.
        let page = include_str!("page.html")
            .replace("/*STYLE*/", include_str!("page.css"))
            .replace("/*SCRIPT*/", include_str!("page.js"))
            .replace("/*DATA*/", &format!("[{}]", self.pages.join(",")));
        out.write_all(page.as_bytes())
    }
}
