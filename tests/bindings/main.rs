//! The .NET and C++ layers keep step with include/gascv.h, and their pages with their examples.
//!
//! `make header` rewrites the generated parts. The layers are run by scripts/bindings.mk.

mod cpp;
mod csharp;
mod families;
mod header;

use std::fs;
use std::path::{Path, PathBuf};

use families::{Family, pascal_case};
use header::{Constant, Header};

const DOTNET: &str = "bindings/dotnet/Gascv";
const HPP: &str = "include/gascv.hpp";

fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

fn read(relative: &str) -> String {
    fs::read_to_string(path(relative)).unwrap_or_else(|error| panic!("{relative}: {error}"))
}

fn header() -> Header {
    Header::parse(&read("include/gascv.h"))
}

/// The constants that are not members of an enum: sizes, counts, the version and GASCV_OK.
fn limits(header: &Header) -> impl Iterator<Item = &Constant> {
    let members: Vec<_> = families::ALL.iter().flat_map(|family| family.members(header)).collect();
    let constants = header.constants.iter().map(|constant| &constant.item);
    constants.filter(move |constant| members.iter().all(|member| member.item.name != constant.name))
}

fn assert_generated(relative: &str, text: &str) {
    if std::env::var_os("GASCV_BLESS").is_some() {
        fs::write(path(relative), text).unwrap();
    }
    assert!(read(relative) == text, "{relative} has drifted from include/gascv.h: run `make header`");
}

/// The functions of the header that this source does not call outside its comments.
fn unwrapped(source: &str) -> Vec<String> {
    let code: String = source.lines().filter_map(|line| line.split("//").next()).collect();
    let names = header().functions.into_iter().map(|function| function.item.result.name);
    names.filter(|name| !code.contains(&format!("{name}("))).collect()
}

#[test]
fn the_committed_csharp_declarations_are_the_generated_ones() {
    for (name, text) in csharp::files(&header()) {
        assert_generated(&format!("{DOTNET}/{name}"), &text);
    }
}

#[test]
fn the_dotnet_layer_wraps_every_function() {
    let files = fs::read_dir(path(DOTNET)).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let written = files.filter(|name| name.ends_with(".cs") && !name.ends_with(".g.cs"));
    let source: String = written.map(|name| read(&format!("{DOTNET}/{name}"))).collect();
    assert_eq!(unwrapped(&source), [""; 0]);
}

#[test]
fn the_committed_cpp_enums_are_the_generated_ones() {
    assert_generated(HPP, &cpp::regenerated(&read(HPP), &header()));
}

#[test]
fn the_cpp_layer_wraps_every_function() {
    assert_eq!(unwrapped(&read(HPP)), [""; 0]);
}

#[test]
fn each_page_starts_with_its_example() {
    for (page, language, example) in [
        ("docs/dotnet.md", "csharp", "bindings/dotnet/Example/Program.cs"),
        ("docs/cpp.md", "cpp", "bindings/cpp/example.cpp"),
    ] {
        let text = read(page);
        let first_block = text.split("```").nth(1).unwrap();
        assert!(first_block == format!("{language}\n{}", read(example)), "{page} differs from {example}");
    }
}

#[test]
fn a_function_that_is_only_mentioned_is_not_wrapped() {
    let missing = unwrapped("// gascv_compute(basis)\ngascv_self_test();");
    assert!(missing.contains(&"gascv_compute".into()));
    assert_eq!(missing.len(), header().functions.len() - 1);
}

#[test]
fn every_constant_but_the_limits_is_in_an_enum() {
    for Constant { name, .. } in limits(&header()) {
        let is_limit = name.starts_with("MAX_") || name.ends_with("_COUNT") || name.ends_with("_SIZE");
        assert!(is_limit || name == "VERSION" || name == "OK", "GASCV_{name} needs a family in families.rs");
    }
}

#[test]
fn enum_members_have_the_names_of_the_rust_interface() {
    fn assert_named(family: &Family, variants: &[impl std::fmt::Debug]) {
        let header = header();
        let names: Vec<_> = family.members(&header).iter().map(|m| pascal_case(&family.name_of(&m.item))).collect();
        assert_eq!(names, variants.iter().map(|variant| format!("{variant:?}")).collect::<Vec<_>>());
    }
    assert_named(&families::METHOD, gascv::Method::ALL);
    assert_named(&families::TEMPERATURE, gascv::Temperature::ALL);
    assert_named(&families::COMPONENT, &gascv::Component::ALL);
    assert_named(&families::PROPERTY, gascv::Property::ALL);
    assert_named(&families::ERROR, gascv::Cause::ALL);
}
