//! Files as people save them give the numbers of a clean one.

use crate::gases::*;
use crate::run::*;

fn log() -> String {
    format!("sample,{NAMES_1}\nSüd €,{GAS_1}\nB,{GAS_1}\n")
}

#[track_caller]
fn reads_as_clean(file: impl AsRef<[u8]>) {
    assert_eq!(rows(file, ""), rows(log(), ""));
}

#[track_caller]
fn is_gas_1(file: impl AsRef<[u8]>) {
    let rows = rows(file, "");
    assert_eq!(rows.len(), 1);
    rounds_to(&rows[0]["gross_cv_volume"], CV_1);
}

#[test]
fn a_clean_file_gives_example_1_and_its_text() {
    let rows = rows(log(), "");
    assert_eq!((rows.len(), &rows[0]["sample"]), (2, &"Süd €".into()));
    rounds_to(&rows[1]["gross_cv_volume"], CV_1);
}

#[test]
fn any_encoding() {
    let marked = format!("\u{FEFF}{}", log());
    reads_as_clean(&marked);
    for text in [marked, log()] {
        reads_as_clean(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        reads_as_clean(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
    }
    reads_as_clean(log().chars().map(|c| if c == '€' { 0x80 } else { c as u8 }).collect::<Vec<_>>());
}

#[test]
fn a_stray_byte_spoils_no_other_text_and_the_code_page_is_named() {
    let file = [&b"note,C1\n\xB0 "[..], "Süd,100".as_bytes()].concat();
    assert_eq!(feed(file, "--format json").ends(0).says(&["line 2", "Windows-1252"]).rows()[0]["note"], "° Süd");
}

#[test]
fn any_separator_and_decimal_mark() {
    for separator in [";", "\t", " ; ", "|"] {
        reads_as_clean(log().replace(',', separator));
        reads_as_clean(log().replace(',', separator).replace('.', ","));
    }
    let quoted = |line: &str| format!("\"{}\"\n", line.replace(',', "\", \"").replace('.', ","));
    reads_as_clean(log().lines().map(quoted).collect::<String>());
    reads_as_clean(format!("sep=;\n{}", log().replace(',', ";")));
}

#[test]
fn any_line_ends_empty_rows_and_trailing_separators() {
    for end in ["\r\n", "\r", "\r\r\n", "\n\n \n", ",,,\n", "\n,,,,,\n", "\n# checked\n", "\n,-,-,---\n"] {
        reads_as_clean(log().replace('\n', end));
    }
    reads_as_clean(log().trim_end());
    reads_as_clean(log() + "\u{1A}");
    reads_as_clean(log().lines().map(|line| format!(",{line}\n")).collect::<String>());
}

#[test]
fn title_rows_are_passed_over() {
    for title in
        ["Station 7", "Export; methane, ethane and others\n\nDate:,2026-01-05,,,", "He said \"go", "\"open", "C1,17"]
    {
        reads_as_clean(format!("{title}\n{}", log()));
    }
    feed(format!("A,{GAS_1}\n{}", log()), "").ends(0).says(&["line 1: not computed"]);
}

#[test]
fn a_row_of_units_and_a_repeated_header_are_no_analyses() {
    let head = format!("sample,{NAMES_1}\n,mol%,mol%,mol%,mol%,mol%\n");
    reads_as_clean(format!("{head}Süd €,{GAS_1}\n\u{FEFF}{head}B,{GAS_1}\n"));
}

#[test]
fn a_header_that_changes_stops_the_run() {
    let outcome = feed("C1,C2\n95,5\nC2,C1\n5,95\n", "--format json").ends(4).says(&["line 3: the header changes"]);
    assert_eq!((outcome.rows().len(), &outcome.json()["summary"]["complete"]), (1, &false.into()));
}

#[test]
fn percent_or_fractions_in_any_notation() {
    for amounts in [
        "0.933212,0.025656,0.015368,0.010350,0.015414",
        "9.33212E+01,2.5656e0,+1.5368,1.035,1.54140",
        "93.3212%,2.5656 %,1.5368%,1.0350%,1.5414%",
        "93.32120000000000000,'2.5656,1.5368,1.0350,.15414e1",
    ] {
        is_gas_1(format!("{NAMES_1}\n{amounts}"));
    }
}

#[test]
fn percent_and_fractions_are_not_mixed() {
    feed("C1,C2\n95,5\n0.95,0.05\n", "").ends(4).says(&["--readings"]);
    feed("C1,C2\n95,5\n0.95,0.05\n95,5\n", "").ends(3).says(&["line 3", "total 1 %"]);
    feed("C1 (mol%),C2 (mol%)\n0.95,0.05\n", "").ends(3).says(&["total 1 %"]);
    feed("C1,C2\n0.99,0.01%\n", "--normalise").ends(3).says(&["column 2", "percent sign"]);
    feed("C1 (mol%),C2 (mol/mol)\n99,0.01\n", "--normalise").ends(4).says(&["column 2", "contradicts"]);
}

#[test]
fn a_mark_before_three_digits_is_read_as_the_file_shows_and_never_guessed() {
    for file in ["C1;nC6 (ppm)\n99.8;2,000", "C1;nC6 (ppm)\n99,8;2.000", "C1;nC6 (ppm)\n99,800;2 000,0"] {
        rounds_to(&rows(file, "")[0]["gross_cv_volume"], "38.0611");
    }
    let open = "C1;nC6 (ppm)\n100;2,000";
    feed(open, "--normalise").ends(3).says(&["line 2, column 2", "--decimal-mark"]);
    rounds_to(&rows(open, "--normalise --decimal-mark comma")[0]["raw_total_percent"], "100.0002");
    rounds_to(&rows(open, "--normalise --decimal-mark point")[0]["raw_total_percent"], "100.2000");
}

#[test]
fn one_analysis_may_run_down_a_column() {
    let lines = |pattern: &str| -> String {
        let pairs = NAMES_1.split(',').zip(GAS_1.split(','));
        pairs.map(|(name, amount)| pattern.replace("NAME", name).replace('X', amount) + "\n").collect()
    };
    is_gas_1(lines("NAME,X"));
    is_gas_1(format!("Component,Amount,u\n,mol%,-\n{}", lines("NAME,X,0")));
    is_gas_1(format!("Mol%,Component\n{}", lines("X,NAME")));
    is_gas_1(lines("NAME;X").replace('.', ","));
    is_gas_1(lines("NAME\tX\tmol%"));
    is_gas_1(format!("Report\n\nComponent,Amount (mol %)\n{}Total,100\nEnd", lines("NAME,X")));
    is_gas_1(format!("No,Name,Area,Mol%,Mass%\n{}", lines("1,NAME,5512,X,20")));
    assert_eq!(rows(format!("Sample,A\n{}", lines("NAME,X")), "")[0]["Sample"], "A");
    feed(format!("Component,Monday,Tuesday\n{}", lines("NAME,X,X")), "").ends(4).says(&["line 1", "[2, 3]"]);
}

#[test]
fn a_column_of_one_analysis_keeps_its_uncertainties_and_its_lines() {
    let file = "name,x,u(x)\nC1,0.933212,0.000346\nC2,0.025656,0.000243\nC3,0.015368,0.000148\n\
                N2,0.010350,0.000195\nCO2,0.015414,0.000111\n";
    rounds_to(&rows(file, "")[0]["u_gross_cv_volume"], "0.026267");
    feed(file.replace("0.015368", "oops"), "").ends(3).says(&["line 4, \"C3\": \"oops\" is not a number"]);
    feed(file.replace("N2", "nitrogn"), "").ends(4).says(&["line 5", "did you mean nitrogen?"]);
}
