# Synthesizes, places and routes each core out of context, and writes reports to vivado/.
#   vivado -mode batch -source constraints/vivado_ooc.tcl
# It exits with 1 if a core misses the clock in spacelink.xdc.
set part xc7a35tcpg236-1
set package [file dirname [file dirname [file normalize [info script]]]]
set reports [file join $package vivado]
set missed 0
file mkdir $reports

foreach top {spacelink_tc_transmitter spacelink_tc_receiver spacelink_tc_decoder spacelink_tm_transmitter} {
    create_project -in_memory -part $part
    read_verilog [list [file join $package rtl $top.v]]
    read_xdc -mode out_of_context [list [file join $package constraints spacelink.xdc]]
    synth_design -mode out_of_context -top $top -part $part
    opt_design
    place_design
    route_design
    report_utilization -file [file join $reports ${top}_utilization.txt]
    report_timing_summary -file [file join $reports ${top}_timing.txt]
    write_checkpoint -force [file join $reports $top.dcp]
    set slack [get_property SLACK [get_timing_paths -setup -max_paths 1]]
    puts "$top: setup slack $slack ns"
    if {$slack < 0} {
        set missed 1
    }
    close_project
}
exit $missed
