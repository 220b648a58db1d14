# Out-of-context constraints for a Spacelink core. The period is in nanoseconds.
# Inside your design, your own clock constraint takes the place of this file.
create_clock -name aclk -period 10.000 [get_ports aclk]

# This times the paths from register to register. Out of context the ports have no place on the
# device, so the paths through them are left unconstrained. Every port, the reset included, is
# synchronous to aclk, and your design must meet timing through them.
