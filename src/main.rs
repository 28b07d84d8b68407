//! The `concrete-earth` program.

#[cfg(windows)]
mod console;

fn main() -> std::process::ExitCode {
    #[cfg(windows)]
    if console::close_if_unwanted() {
        return console::run_without();
    }
    concrete_earth::run()
}
