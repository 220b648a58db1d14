# The asynchronous pins of spacelink_tmtc. Use this file in your own design too, with your names for the ports.
# It has not been through Vivado. The synchronizers need no line here, since their ASYNC_REG is in the Verilog.

# The pins have no relation to aclk, so only their skew matters: a receiver's clock and data must reach their
# flip-flops within one period of aclk. The period is in nanoseconds. Only a core with pulse-arm has pulse_arm.
set_max_delay -datapath_only 10.000 -from [get_ports {tc_clk* tc_data* tc_active* rf_available* pulse_arm*}]
