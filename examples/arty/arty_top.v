// spacelink_tmtc on a Digilent Arty A7, in loopback. This design has not been tested on a board.
//
// About every 10 ms, spacelink_tc_transmitter sends a command to the first receiver input. The command is a space
// packet. It goes from the decoder's output straight into the downlink, which is on Pmod JA. Both cores are the ones in
// rtl/.
// SPDX-License-Identifier: MIT OR Apache-2.0
`timescale 1ns / 1ps
`default_nettype none
module arty_top (
    // The 100 MHz clock, and the red reset button.
    input wire aclk,
    input wire aresetn,
    // Pins 1 to 3 of Pmod JA.
    output wire tm_clk,
    output wire tm_data,
    output wire time_strobe,
    // The number of accepted commands, divided by 32.
    output wire [3:0] led
);
    // The command frame, made with:
    // echo 0064c00000070102030405060708 | spacelink tc frame --scid 27 --vcid 0 --type bd
    localparam OCTETS = 21;
    localparam [8*OCTETS-1:0] FRAME = 168'h201b0014000064c00000070102030405060708b112;

    // Synchronizes the reset button. FPGA configuration sets both flip-flops to zero, which resets the cores once.
    (* ASYNC_REG = "TRUE" *) reg [1:0] reset_sync = 0;
    wire running = reset_sync[1];
    reg [19:0] clocks;
    // The octets of FRAME that the transmitter has not yet taken.
    reg [4:0] left;
    reg [8:0] commands;
    reg tc_clk, tc_data;
    // The uplink's shift register, MSB first. It holds the rest of the current octet, and then a 1 that marks its end.
    reg [8:0] shifter;
    wire frame_ready, cltu_valid, fdu_valid, fdu_ready, fdu_last;
    wire [7:0] cltu_octet, fdu_octet;
    // The uplink carries one bit every 16 clock cycles.
    wire bit_ends = &clocks[3:0];
    wire octet_ends = bit_ends && shifter[6:0] == 0;

    always @(posedge aclk) begin
        reset_sync <= {reset_sync[0], aresetn};
        clocks <= clocks + 1'b1;
        if (clocks == 0) left <= OCTETS;
        else if (left != 0 && frame_ready) left <= left - 1'b1;
        // The idle sequence fills the time between CLTUs.
        if (octet_ends) shifter <= {cltu_valid ? cltu_octet : 8'h55, 1'b1};
        else if (bit_ends) shifter <= shifter << 1;
        {tc_clk, tc_data} <= {clocks[3], shifter[8]};
        if (fdu_valid && fdu_ready && fdu_last) commands <= commands + 1'b1;
        if (!running) {clocks, left, commands, shifter} <= 0;
    end
    assign led = commands[8:5];

    /* verilator lint_off PINCONNECTEMPTY */
    spacelink_tc_transmitter ground (
        .aclk(aclk), .aresetn(running),
        .s_axis_tdata(FRAME[8*left-1-:8]), .s_axis_tvalid(left != 0), .s_axis_tready(frame_ready), .s_axis_tlast(left == 1),
        .m_axis_tdata(cltu_octet), .m_axis_tvalid(cltu_valid), .m_axis_tready(octet_ends), .m_axis_tlast()
    );

    spacelink_tmtc spacecraft (
        .aclk(aclk), .aresetn(running),
        .tc_clk({1'b0, tc_clk}), .tc_data({1'b0, tc_data}), .tc_active(2'b01), .rf_available(2'b01),
        .m_axis_tdata(fdu_octet), .m_axis_tvalid(fdu_valid), .m_axis_tready(fdu_ready), .m_axis_tlast(fdu_last),
        .m_axis_tid(), .m_axis_tdest(), .m_axis_tuser(),
        .s0_axis_tdata(fdu_octet), .s0_axis_tvalid(fdu_valid), .s0_axis_tready(fdu_ready), .s0_axis_tlast(fdu_last),
        .tm_clk(tm_clk), .tm_data(tm_data), .time_strobe(time_strobe),
        // There is no processor, so the AXI4-Lite port is tied off.
        .s_axil_awaddr(9'd0), .s_axil_awvalid(1'b0), .s_axil_awready(),
        .s_axil_wdata(32'd0), .s_axil_wstrb(4'd0), .s_axil_wvalid(1'b0), .s_axil_wready(),
        .s_axil_bresp(), .s_axil_bvalid(), .s_axil_bready(1'b0),
        .s_axil_araddr(9'd0), .s_axil_arvalid(1'b0), .s_axil_arready(),
        .s_axil_rdata(), .s_axil_rresp(), .s_axil_rvalid(), .s_axil_rready(1'b0),
        .irq(), .clcw()
    );
    /* verilator lint_on PINCONNECTEMPTY */
endmodule
`default_nettype wire
