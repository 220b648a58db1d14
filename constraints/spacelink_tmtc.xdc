# The asynchronous pins of spacelink_tmtc. Use this file in your own design too, with your names for the ports.
# It has not been through Vivado.

# Each pin is sampled by two flip-flops in a row, which belong next to each other.
set_property ASYNC_REG TRUE [get_cells -hierarchical -filter {NAME =~ *u_synchronizer/*state_reg*}]

# The pins have no relation to aclk, so only their skew matters: a receiver's clock and data must reach their
# flip-flops within one period of aclk. The period is in nanoseconds.
set_max_delay -datapath_only 10.000 -from [get_ports {tc_clk* tc_data* tc_active* rf_available*}]
