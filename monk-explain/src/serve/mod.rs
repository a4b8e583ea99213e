//! The live page: a server on this machine's loopback, with the real parser behind it.

mod http;
mod lessons;
mod listen;
mod question;
mod start;

pub use listen::run;
