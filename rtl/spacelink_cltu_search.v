// spacelink_cltu_search: the cltu_search core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Passes bits through, and flags each bit that completes the BCH start sequence or its inverse.
// It implements CCSDS 231.0-B-3 5.2.2 and 5.3.
//
// Configuration:
//   --start-errors 1
//   --tmr off
//
// Where it departs from AXI4-Stream:
//   `s_axis_tdata` is one bit, not whole octets.
//   `s_axis` has no `tready`, so it cannot be stalled.
//   `m_axis_tdata` is one bit, not whole octets.
//   `m_axis` has no `tready`, so it cannot be stalled.
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Passes bits through, and flags each bit that completes the BCH start sequence or its inverse.
//
// Compares the last 16 bits with the start sequence, in both polarities (CCSDS 231.0-B-3 5.3).
module spacelink_cltu_search (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // While low, the input is ignored, and earlier bits do not count toward a later match.
    input wire channel_active,
    // A received bit.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    // The received bit, three cycles later.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    // Bit 0: the output bit completes a start sequence. Bit 1: that sequence is inverted.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TUSER" *)
    output wire [1:0] m_axis_tuser,
    // `channel_active`, delayed to align with the outputs.
    output wire active
);
    // The start sequence, with its first bit highest.
    localparam [15:0] START_SEQUENCE = 16'hEB90;

    // A one for each bit of the window that differs from the start sequence.
    wire [15:0] errors;
    // High if the window matches the start sequence or its inverse, within the allowed number of errors.
    wire found;
    // The search window: the last 16 received bits, with the newest in bit 0.
    reg [15:0] window_d;
    wire [15:0] window_q;
    // Ports of u_group_0.
    wire [5:0] group_0_errors;
    wire group_0_inverted;
    wire group_0_exact;
    wire group_0_near;
    // Ports of u_group_1.
    wire [4:0] group_1_errors;
    wire group_1_inverted;
    wire group_1_exact;
    wire group_1_near;
    // Ports of u_group_2.
    wire [4:0] group_2_errors;
    wire group_2_inverted;
    wire group_2_exact;
    wire group_2_near;
    // The valid bits of the three pipeline stages: a one for each of the last three cycles in which a bit was received.
    wire [2:0] valid_d;
    wire [2:0] valid_q;
    // `channel_active` in each of the last three cycles, with the newest in bit 0.
    wire [2:0] activity_d;
    wire [2:0] activity_q;
    // Delays the newest bit of the window by two cycles, to align it with the result of the comparison.
    wire [1:0] symbol_d;
    wire [1:0] symbol_q;
    // The register that drives `m_axis_tuser`.
    reg [1:0] result_d;
    wire [1:0] result_q;
    // The number of bits received since the channel became active, saturating at 16.
    reg [4:0] seen_d;
    wire [4:0] seen_q;

    always @(*) begin
        window_d = window_q;
        if (s_axis_tvalid) begin
            window_d = {window_q[14:0], s_axis_tdata};
        end
    end

    assign valid_d = {valid_q[1:0], s_axis_tvalid & channel_active};
    assign activity_d = {activity_q[1:0], channel_active};
    assign symbol_d = {symbol_q[0], window_q[0]};
    assign errors = window_q ^ START_SEQUENCE;
    assign group_0_errors = errors[5:0];
    assign group_1_errors = errors[10:6];
    assign group_2_errors = errors[15:11];

    // One error is allowed, in any one of the groups.
    assign found = ((group_0_near & group_1_exact & group_2_exact) | (group_0_exact & group_1_near & group_2_exact)
        | (group_0_exact & group_1_exact & group_2_near)) & (group_0_inverted == group_1_inverted)
        & (group_0_inverted == group_2_inverted) & seen_q[4];

    always @(*) begin
        seen_d = seen_q;
        if (~activity_q[0]) begin
            seen_d = 5'd0;
        end else if (valid_q[0] & ~seen_q[4]) begin
            seen_d = seen_q + 5'd1;
        end
    end

    always @(*) begin
        result_d = 2'd0;
        if (found & valid_q[1]) begin
            result_d = {group_0_inverted, 1'b1};
        end
    end

    assign m_axis_tdata = symbol_q[1];
    assign m_axis_tvalid = valid_q[2];
    assign m_axis_tuser = result_q;
    assign active = activity_q[2];

    spacelink_cltu_search_register #(.WIDTH(16), .RESET(16'h0))
        u_window (.aclk(aclk), .aresetn(aresetn), .d(window_d), .q(window_q));
    spacelink_cltu_search_register #(.WIDTH(3), .RESET(3'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_cltu_search_register #(.WIDTH(3), .RESET(3'h0))
        u_activity (.aclk(aclk), .aresetn(aresetn), .d(activity_d), .q(activity_q));
    spacelink_cltu_search_register #(.WIDTH(2), .RESET(2'h0))
        u_symbol (.aclk(aclk), .aresetn(aresetn), .d(symbol_d), .q(symbol_q));
    spacelink_cltu_search_register #(.WIDTH(2), .RESET(2'h0))
        u_result (.aclk(aclk), .aresetn(aresetn), .d(result_d), .q(result_q));
    spacelink_cltu_search_register #(.WIDTH(5), .RESET(5'h0))
        u_seen (.aclk(aclk), .aresetn(aresetn), .d(seen_d), .q(seen_q));

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_cltu_search_start_group_6bit u_group_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_0_errors),
        .inverted(group_0_inverted),
        .exact(group_0_exact),
        .near(group_0_near)
    );

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_cltu_search_start_group_5bit u_group_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_1_errors),
        .inverted(group_1_inverted),
        .exact(group_1_exact),
        .near(group_1_near)
    );

    // Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough
    // for one LUT. The outputs follow one cycle after the input.
    spacelink_cltu_search_start_group_5bit u_group_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_2_errors),
        .inverted(group_2_inverted),
        .exact(group_2_exact),
        .near(group_2_near)
    );
endmodule

// Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough for
// one LUT. The outputs follow one cycle after the input.
module spacelink_cltu_search_start_group_6bit (
    input wire aclk,
    input wire aresetn,
    // A one for each bit of the group that differs from the start sequence.
    input wire [5:0] errors,
    // High if at most one bit agrees with the start sequence, so that the group looks inverted.
    output wire inverted,
    // High if the group equals its part of the start sequence, or the inverse of that part.
    output wire exact,
    // High if the group is within one bit of its part of the start sequence, or of the inverse of that part.
    output wire near
);
    // High if at most one bit differs from the start sequence.
    wire one_differs;
    // High if at most one bit agrees with the start sequence.
    wire one_agrees;
    // The registered outputs: bit 2 is `near`, bit 1 is `exact` and bit 0 is `inverted`.
    wire [2:0] flags_d;
    wire [2:0] flags_q;

    assign one_differs = ~(|errors[5:1]) | ~(|{errors[5:2], errors[0]}) | ~(|{errors[5:3], errors[1:0]})
        | ~(|{errors[5:4], errors[2:0]}) | ~(|{errors[5], errors[3:0]}) | ~(|errors[4:0]);
    assign one_agrees = (&errors[5:1]) | (&{errors[5:2], errors[0]}) | (&{errors[5:3], errors[1:0]})
        | (&{errors[5:4], errors[2:0]}) | (&{errors[5], errors[3:0]}) | (&errors[4:0]);
    assign flags_d = {one_differs | one_agrees, ~(|errors) | (errors == 6'd63), one_agrees};
    assign inverted = flags_q[0];
    assign exact = flags_q[1];
    assign near = flags_q[2];

    spacelink_cltu_search_register #(.WIDTH(3), .RESET(3'h0))
        u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Compares one group of bits of the search window with the same bits of the start sequence. A group is small enough for
// one LUT. The outputs follow one cycle after the input.
module spacelink_cltu_search_start_group_5bit (
    input wire aclk,
    input wire aresetn,
    // A one for each bit of the group that differs from the start sequence.
    input wire [4:0] errors,
    // High if at most one bit agrees with the start sequence, so that the group looks inverted.
    output wire inverted,
    // High if the group equals its part of the start sequence, or the inverse of that part.
    output wire exact,
    // High if the group is within one bit of its part of the start sequence, or of the inverse of that part.
    output wire near
);
    // High if at most one bit differs from the start sequence.
    wire one_differs;
    // High if at most one bit agrees with the start sequence.
    wire one_agrees;
    // The registered outputs: bit 2 is `near`, bit 1 is `exact` and bit 0 is `inverted`.
    wire [2:0] flags_d;
    wire [2:0] flags_q;

    assign one_differs = ~(|errors[4:1]) | ~(|{errors[4:2], errors[0]}) | ~(|{errors[4:3], errors[1:0]})
        | ~(|{errors[4], errors[2:0]}) | ~(|errors[3:0]);
    assign one_agrees = (&errors[4:1]) | (&{errors[4:2], errors[0]}) | (&{errors[4:3], errors[1:0]})
        | (&{errors[4], errors[2:0]}) | (&errors[3:0]);
    assign flags_d = {one_differs | one_agrees, ~(|errors) | (errors == 5'd31), one_agrees};
    assign inverted = flags_q[0];
    assign exact = flags_q[1];
    assign near = flags_q[2];

    spacelink_cltu_search_register #(.WIDTH(3), .RESET(3'h0))
        u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_cltu_search_register #(
    parameter WIDTH = 1,
    parameter [WIDTH-1:0] RESET = {WIDTH{1'b0}}
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    // FSM re-encoding is switched off, because it would remove the logic that recovers from unused states.
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= aresetn ? d : RESET;
    assign q = state;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
