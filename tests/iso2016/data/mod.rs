//! Printed tables, kept as text so that trailing zeros count.

pub const COMPONENTS: &str = include_str!("components.txt");
pub const TR_TABLE_3: &str = include_str!("tr_table_3.txt");
pub const TR_TABLE_10: &str = include_str!("tr_table_10.txt");
pub const TR_TABLE_11: &str = include_str!("tr_table_11.txt");
pub const TR_TABLE_12: &str = include_str!("tr_table_12.txt");
pub const TR_TABLE_13: &str = include_str!("tr_table_13.txt");
pub const TR_TABLE_14: &str = include_str!("tr_table_14.txt");
pub const TR_TABLE_19: &str = include_str!("tr_table_19.txt");

/// The cells of each row.
pub fn rows(table: &'static str) -> impl Iterator<Item = Vec<&'static str>> {
    table.lines().filter(|line| !line.starts_with('#')).map(|line| line.split('|').map(str::trim).collect())
}
