//! The `concrete-earth` program.

fn main() -> std::process::ExitCode {
    concrete_earth::run()
}
