# Constraints for arty_top on a Digilent Arty A7-35T or A7-100T. They have not been tested in Vivado or on a board.
set_property -dict {PACKAGE_PIN E3 IOSTANDARD LVCMOS33} [get_ports aclk]
set_property -dict {PACKAGE_PIN C2 IOSTANDARD LVCMOS33} [get_ports aresetn]
set_property -dict {PACKAGE_PIN G13 IOSTANDARD LVCMOS33} [get_ports tm_clk]
set_property -dict {PACKAGE_PIN B11 IOSTANDARD LVCMOS33} [get_ports tm_data]
set_property -dict {PACKAGE_PIN A11 IOSTANDARD LVCMOS33} [get_ports time_strobe]
set_property -dict {PACKAGE_PIN H5 IOSTANDARD LVCMOS33} [get_ports {led[0]}]
set_property -dict {PACKAGE_PIN J5 IOSTANDARD LVCMOS33} [get_ports {led[1]}]
set_property -dict {PACKAGE_PIN T9 IOSTANDARD LVCMOS33} [get_ports {led[2]}]
set_property -dict {PACKAGE_PIN T10 IOSTANDARD LVCMOS33} [get_ports {led[3]}]
set_property CFGBVS VCCO [current_design]
set_property CONFIG_VOLTAGE 3.3 [current_design]

create_clock -name aclk -period 10.000 [get_ports aclk]
set_false_path -from [get_ports aresetn]
# In loopback, the receiver's inputs are synchronous to aclk. With a real radio, add constraints/spacelink_tmtc.xdc.
