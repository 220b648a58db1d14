# The pins of spacelink_tmtc that have no relation to aclk. Times are in nanoseconds.
# Use this file in your own design too, with your names for the ports. It has not been through Vivado.
# The synchronizers need no line here, since their ASYNC_REG is in the Verilog.

# Only the skew of the inputs matters: a receiver's clock and data must reach their flip-flops within one
# period of aclk.
set_max_delay -datapath_only 10.000 -from [get_ports {tc_clk* tc_data* tc_active* rf_available*}]

# The outputs come from flip-flops, with triplication through a majority gate. They must reach their pins
# within one period of aclk, which also limits the skew between tm_clk and tm_data. Tighten the limit if
# half a symbol is not longer than that.
set_max_delay -datapath_only 10.000 -from [all_clocks] -to [get_ports {tm_clk tm_data}]
