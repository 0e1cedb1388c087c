# Turns the lines of measure.sh into Markdown tables, and fails if the Cortex-M4F exceeds a budget.

BEGIN {
    FS = "\t"
    M4F = "thumbv7em-none-eabihf"
    FULL = "libgascv.a"
    SMALL = "libgascv-2016.a"
    title["thumbv6m-none-eabi"] = "M0"
    title[M4F] = "M4F"
    title[M4F "-cortex-m7"] = "M7"
}

!(("platform", $1) in seen) { seen["platform", $1]; platforms[++platform_count] = $1 }
$3 == "size" && !($4 in seen) { seen[$4]; sizes[++size_count] = $4 }
$3 != "size" && !($4 in seen) { seen[$4]; calls[++call_count] = $4 }
{ figure[$1, $2, $3, $4] = $5 }
$3 != "size" && $6 + 0 >= figure[$1, $2, "stack", $4] + 0 { figure[$1, $2, "stack", $4] = $6 }

function get(platform, archive, kind, name) {
    if (!((platform, archive, kind, name) in figure)) {
        print "Not measured: " platform ", " archive ", " kind ", " name > "/dev/stderr"
        exit 1
    }
    return figure[platform, archive, kind, name] + 0
}

function grouped(number) {
    return number < 1000 ? number : grouped(int(number / 1000)) sprintf(" %03d", number % 1000)
}

function max(a, b) { return a > b ? a : b }

function heading(text, first, second,    p, row, rule) {
    row = "| |"
    rule = "|---|"
    for (p = 1; p <= platform_count; p++) {
        row = row " " title[platforms[p]] first " |" (second ? " " title[platforms[p]] second " |" : "")
        rule = rule "--:|" (second ? "--:|" : "")
    }
    print "### " text "\n\n" row "\n" rule
}

# A row for each name, and for each processor one column or two.
function rows(names, count, archive, kind, second_archive, second_kind,    i, p, row) {
    for (i = 1; i <= count; i++) {
        row = "| " names[i] " |"
        for (p = 1; p <= platform_count; p++) {
            row = row " " grouped(get(platforms[p], archive, kind, names[i])) " |"
            if (second_kind) row = row " " grouped(get(platforms[p], second_archive, second_kind, names[i])) " |"
        }
        print row
    }
    print ""
}

function ratio(archive, call, yardstick) {
    return get(M4F, archive, "example", call) / get(M4F, archive, "example", yardstick)
}

function deepest(archive) {
    return max(max(get(M4F, archive, "stack", COMPUTE), get(M4F, archive, "stack", UNCERTAINTY)),
               get(M4F, archive, "stack", "`gascv_compute_with_correlation`"))
}

function cell(value, limit) {
    if (value > limit) exceeded++
    return (limit > 0 && limit < 10 ? sprintf("%.3f", value) : grouped(value)) (value > limit ? " **OVER**" : "")
}

function budget(name, limit, full, small) {
    print "| " name " | " grouped(limit) " | " (full == "" ? "no budget" : cell(full, limit)) " | " cell(small, limit) " |"
}

function ratio_budget(call, yardstick, limit) {
    budget(call " ÷ " yardstick, limit, ratio(FULL, call, yardstick), ratio(SMALL, call, yardstick))
}

function size_budget(name, limit, holds_for_full) {
    budget(name ", bytes", limit, holds_for_full ? get(M4F, FULL, "size", name) : "", get(M4F, SMALL, "size", name))
}

END {
    heading("Flash added and static RAM, in bytes", ", full", ", 2016")
    rows(sizes, size_count, FULL, "size", SMALL, "size")
    heading("Instructions", ", example 3", ", worst")
    rows(calls, call_count, FULL, "example", FULL, "worst")
    heading("Stack, in bytes", "", "")
    rows(calls, call_count, FULL, "stack")

    COMPUTE = "`gascv_compute`"
    UNCERTAINTY = "`gascv_compute_with_uncertainty`"
    CYCLE = "`gascv_stream_cycle`"
    print "### Budgets on the Cortex-M4F\n\n| | At most | `" FULL "` | `" SMALL "` |\n|---|--:|--:|--:|"
    ratio_budget(COMPUTE, "Baseline", 0.8)
    ratio_budget(UNCERTAINTY, "Baseline", 4)
    ratio_budget(CYCLE, UNCERTAINTY, 1.5)
    budget("Stack: deepest of the three `gascv_compute` calls, bytes", 1536, deepest(FULL), deepest(SMALL))
    budget("Stack: " CYCLE ", bytes", 2048, get(M4F, FULL, "stack", CYCLE), get(M4F, SMALL, "stack", CYCLE))
    size_budget("Flash: values and uncertainties", 24 * 1024, 0)
    size_budget("Flash: every function", 96 * 1024, 1)
    size_budget("Static RAM", 0, 1)
    if (exceeded) {
        fflush()
        print "\n" exceeded " of these figures are over budget." > "/dev/stderr"
        exit 1
    }
}
