//! Where the lines that were typed are kept.

use std::env;
use std::path::PathBuf;

/// `None` if the user wants none kept, or has no home.
pub fn file() -> Option<PathBuf> {
    if let Some(chosen) = env::var_os("MONK_EXPLAIN_HISTORY") {
        return (!chosen.is_empty()).then(|| chosen.into());
    }
    let folder =
        |variable| env::var_os(variable).map(PathBuf::from).filter(|path| path.is_absolute());
    let state = folder(if cfg!(windows) { "LOCALAPPDATA" } else { "XDG_STATE_HOME" });
    Some(
        state.or_else(|| Some(env::home_dir()?.join(".local/state")))?.join("monk-explain/history"),
    )
}
