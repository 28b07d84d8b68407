//! Writing that never leaves half a file.

use super::{Json, Place, Problem, Text};
use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

/// Where saves, settings and unsaved work are kept: `CONCRETE_EARTH_DATA`, or the platform's data folder.
pub fn data_folder() -> PathBuf {
    std::env::var_os("CONCRETE_EARTH_DATA")
        .map(PathBuf::from)
        .unwrap_or_else(|| {
            directories::ProjectDirs::from("", "", "concrete-earth").map_or_else(
                || std::env::temp_dir().join("concrete-earth"),
                |folders| folders.data_dir().to_owned(),
            )
        })
}

/// Fills a temporary file beside `path`, then renames it. On any failure the old file is untouched.
pub fn write_atomically(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Problem> {
    replace(path, fill).map_err(|error| {
        // The cause names the temporary file, which means nothing to the user.
        let cause = error.to_string();
        let cause = cause.split(" at path ").next().unwrap_or_default();
        let reassurance = if path.is_file() {
            "; the existing file is unchanged"
        } else {
            ""
        };
        Place::file(path.display()).error(format!("cannot be written: {cause}{reassurance}"))
    })
}

pub fn write_text(path: &Path, text: &str) -> Result<(), Problem> {
    write_atomically(path, |out| out.write_all(text.as_bytes()))
}

/// Writes one of the program's own files, making its folder if need be.
pub fn write_own(path: &Path, text: &str) -> Result<(), Problem> {
    // If this fails, the write says why.
    let _ = path.parent().map(fs::create_dir_all);
    write_text(path, text)
}

fn replace(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    match &existing {
        // Devices and pipes cannot be replaced, and a folder gives the right error.
        Some(metadata) if !metadata.is_file() => return fill(&mut fs::File::create(path)?),
        Some(metadata) if metadata.permissions().readonly() => {
            return Err(io::Error::other("it is read-only"));
        }
        _ => {}
    }
    // Write through a symbolic link instead of replacing it.
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().unwrap_or(Path::new("."));
    // `create_new` gives ordinary permissions, where tempfile's own would be private.
    let mut temporary = tempfile::Builder::new()
        .prefix(".saving-")
        .make_in(folder, |path| fs::File::create_new(path))?;
    let mut out = BufWriter::new(temporary.as_file_mut());
    fill(&mut out)?;
    out.into_inner()
        .map_err(io::IntoInnerError::into_error)?
        .sync_all()?;
    if let Some(metadata) = existing {
        temporary
            .as_file()
            .set_permissions(metadata.permissions())?;
    }
    temporary
        .persist(target)
        .map(drop)
        .map_err(|error| error.error)
}

/// Reads one of the program's own files, if it is there. A damaged one is set aside. One from a newer version is
/// left as it is, and must not be written over.
pub fn read_own<T>(
    path: &Path,
    version: u64,
    read: impl FnOnce(&Path) -> Result<T, Problem>,
) -> Result<Option<T>, Problem> {
    let is_newer = || {
        Text::read(path)
            .and_then(Json::parse)
            .is_ok_and(|json| json.value["version"].as_u64() > Some(version))
    };
    path.exists()
        .then(|| {
            read(path).map_err(|problem| {
                if is_newer() {
                    problem
                } else {
                    set_aside(path, &problem)
                }
            })
        })
        .transpose()
}

/// Moves an unreadable file out of the way under a name not yet taken, and returns the warning to show.
fn set_aside(path: &Path, problem: &Problem) -> Problem {
    let aside = (1..)
        .map(|n| path.with_extension(format!("damaged-{n}.json")))
        .find(|name| !name.exists());
    let outcome = match aside.map(|aside| fs::rename(path, &aside).map(|()| aside)) {
        Some(Ok(aside)) => format!("It was set aside as {}", aside.display()),
        _ => "It could not be set aside".to_owned(),
    };
    problem
        .place
        .clone()
        .warning(format!("{}. {outcome}", problem.cause))
}
