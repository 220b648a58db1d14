# Out-of-context constraints for a Spacelink core at 100 MHz.
# Inside your design, your own clock constraint takes the place of this file.
create_clock -name aclk -period 10.000 [get_ports aclk]

# Every other port, the reset included, is synchronous to aclk. The paths through the ports are
# timed as if a register stood right outside each.
set_input_delay -clock aclk 0.000 [get_ports -filter {DIRECTION == IN && NAME != aclk}]
set_output_delay -clock aclk 0.000 [all_outputs]
