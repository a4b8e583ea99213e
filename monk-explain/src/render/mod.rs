//! The output formats.

mod dot;
pub mod json;
pub mod page;
pub mod text;

use crate::line::Line;
use crate::reading::Reading;
use crate::setup::Setup;
use crate::view::{Format, View};
use json::Json;
use std::io::{self, Write};

pub struct Renderer {
    view: View,
    is_first: bool,
    /// The data for the page, which is written last.
    pages: Vec<Json>,
}

impl Renderer {
    pub fn new(view: View) -> Self {
        Self { view, is_first: true, pages: Vec::new() }
    }

    pub fn begin(&mut self, out: &mut impl Write, setups: &[Setup]) -> io::Result<()> {
        if self.view.format != Format::Text || !self.view.has_grammar {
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
        match self.view.format {
            Format::Json => writeln!(out, "{}", json::line(line, readings, self.view)),
            _ if is_empty => Ok(()),
            Format::Text => {
                let gap = if std::mem::take(&mut self.is_first) { "" } else { "\n" };
                write!(out, "{gap}{}", text::readings(readings, self.view))
            }
            Format::Dot => write!(out, "{}", dot::graph(readings)),
            Format::Html => {
                self.pages.push(json::line(line, readings, self.view));
                Ok(())
            }
        }
    }

    pub fn finish(self, out: &mut impl Write) -> io::Result<()> {
        if self.pages.is_empty() {
            return Ok(());
        }
        out.write_all(page::with(&Json::List(self.pages)).as_bytes())
    }
}
