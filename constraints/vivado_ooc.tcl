# Synthesizes, places and routes each core in rtl/ out of context, and writes reports to vivado/.
#   vivado -mode batch -source constraints/vivado_ooc.tcl
# It exits with 1 if a core has negative setup slack at the clock in spacelink.xdc.
# Hold slack is printed but not judged. Out of context the clock has no buffer, so its skew is only an estimate.
set part xc7a35tcpg236-1
set package [file dirname [file dirname [file normalize [info script]]]]
set reports [file join $package vivado]
set missed 0
file mkdir $reports

foreach source [lsort [glob -directory [file join $package rtl] spacelink_*.v]] {
    set top [file rootname [file tail $source]]
    create_project -in_memory -part $part
    read_verilog [list $source]
    read_xdc -mode out_of_context [list [file join $package constraints spacelink.xdc]]
    set pins [file join $package constraints $top.xdc]
    if {[file exists $pins]} {
        read_xdc [list $pins]
    }
    synth_design -mode out_of_context -top $top -part $part
    opt_design
    place_design
    route_design
    report_utilization -file [file join $reports ${top}_utilization.txt]
    report_timing_summary -file [file join $reports ${top}_timing.txt]
    write_checkpoint -force [file join $reports $top.dcp]
    foreach check {setup hold} {
        set slack [get_property SLACK [get_timing_paths -$check -max_paths 1]]
        puts "$top: $check slack $slack ns"
        if {$check eq "setup" && (![string is double -strict $slack] || $slack < 0)} {
            set missed 1
        }
    }
    close_project
}
exit $missed
