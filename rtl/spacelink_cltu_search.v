// spacelink_cltu_search: the cltu_search core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Configuration:
//   --start-errors 1
//   --tmr off
//
// Ports (one clock; the reset is synchronous and active low):
//   in    1  aclk
//   in    1  aresetn
//   in    1  channel_active
//   in    1  s_axis_tdata
//   in    1  s_axis_tvalid
//   out   1  m_axis_tdata
//   out   1  m_axis_tvalid
//   out   2  m_axis_tuser
//   out   1  active

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Looks for the start sequence in both polarities.
module spacelink_cltu_search (
    input wire aclk,
    input wire aresetn,
    input wire channel_active,
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    output wire [1:0] m_axis_tuser,
    output wire active
);
    wire [15:0] errors;
    wire found;
    reg [15:0] window_d;
    wire [15:0] window_q;
    wire [5:0] group_0_errors;
    wire group_0_inverted;
    wire group_0_exact;
    wire group_0_near;
    wire [4:0] group_1_errors;
    wire group_1_inverted;
    wire group_1_exact;
    wire group_1_near;
    wire [4:0] group_2_errors;
    wire group_2_inverted;
    wire group_2_exact;
    wire group_2_near;
    wire [2:0] valid_d;
    wire [2:0] valid_q;
    wire [2:0] activity_d;
    wire [2:0] activity_q;
    wire [1:0] symbol_d;
    wire [1:0] symbol_q;
    reg [1:0] verdict_d;
    wire [1:0] verdict_q;
    reg [4:0] seen_0_d;
    wire [4:0] seen_0_q;

    assign m_axis_tdata = symbol_q[1];
    assign m_axis_tvalid = valid_q[2];
    assign m_axis_tuser = verdict_q;
    assign active = activity_q[2];
    assign errors = window_q ^ 16'heb90 /* start */;
    assign found = ((group_0_near & group_1_exact & group_2_exact) | (group_0_exact & group_1_near & group_2_exact) | (group_0_exact & group_1_exact & group_2_near)) & (group_0_inverted == group_1_inverted) & (group_0_inverted == group_2_inverted) & seen_0_q[4];
    always @(*) begin
        window_d = window_q;
        if (s_axis_tvalid) begin
            window_d = {window_q[14:0], s_axis_tdata};
        end
    end
    assign group_0_errors = errors[5:0];
    assign group_1_errors = errors[10:6];
    assign group_2_errors = errors[15:11];
    assign valid_d = {valid_q[1:0], s_axis_tvalid & channel_active};
    assign activity_d = {activity_q[1:0], channel_active};
    assign symbol_d = {symbol_q[0], window_q[0]};
    always @(*) begin
        verdict_d = 2'h0;
        if (found & valid_q[1]) begin
            verdict_d = {group_0_inverted, 1'b1};
        end
    end
    always @(*) begin
        seen_0_d = seen_0_q;
        if (~activity_q[0]) begin
            seen_0_d = 5'h00;
        end else if (valid_q[0] & ~seen_0_q[4]) begin
            seen_0_d = seen_0_q + 5'h01;
        end
    end

    spacelink_cltu_search_register #(.WIDTH(16), .RESETS(1'b1), .VALUE(16'h0)) u_window (.aclk(aclk), .aresetn(aresetn), .d(window_d), .q(window_q));
    spacelink_cltu_search_group u_group_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_0_errors),
        .inverted(group_0_inverted),
        .exact(group_0_exact),
        .near(group_0_near)
    );
    spacelink_cltu_search_group_2 u_group_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_1_errors),
        .inverted(group_1_inverted),
        .exact(group_1_exact),
        .near(group_1_near)
    );
    spacelink_cltu_search_group_2 u_group_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_2_errors),
        .inverted(group_2_inverted),
        .exact(group_2_exact),
        .near(group_2_near)
    );
    spacelink_cltu_search_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_cltu_search_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_activity (.aclk(aclk), .aresetn(aresetn), .d(activity_d), .q(activity_q));
    spacelink_cltu_search_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_symbol (.aclk(aclk), .aresetn(aresetn), .d(symbol_d), .q(symbol_q));
    spacelink_cltu_search_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_verdict (.aclk(aclk), .aresetn(aresetn), .d(verdict_d), .q(verdict_q));
    spacelink_cltu_search_register #(.WIDTH(5), .RESETS(1'b1), .VALUE(5'h0)) u_seen_0 (.aclk(aclk), .aresetn(aresetn), .d(seen_0_d), .q(seen_0_q));
endmodule

// Compares a LUT's worth of bits with the start sequence.
module spacelink_cltu_search_group_2 (
    input wire aclk,
    input wire aresetn,
    input wire [4:0] errors,
    output wire inverted,
    output wire exact,
    output wire near
);
    wire one_differs;
    wire one_agrees;
    wire [2:0] flags_d;
    wire [2:0] flags_q;

    assign inverted = flags_q[0];
    assign exact = flags_q[1];
    assign near = flags_q[2];
    assign one_differs = ~(|errors[4:1]) | ~(|{errors[4:2], errors[0]}) | ~(|{errors[4:3], errors[1:0]}) | ~(|{errors[4], errors[2:0]}) | ~(|errors[3:0]);
    assign one_agrees = (&errors[4:1]) | (&{errors[4:2], errors[0]}) | (&{errors[4:3], errors[1:0]}) | (&{errors[4], errors[2:0]}) | (&errors[3:0]);
    assign flags_d = {one_differs | one_agrees, ~(|errors) | (errors == 5'h1f /* all */), one_agrees};

    spacelink_cltu_search_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Compares a LUT's worth of bits with the start sequence.
module spacelink_cltu_search_group (
    input wire aclk,
    input wire aresetn,
    input wire [5:0] errors,
    output wire inverted,
    output wire exact,
    output wire near
);
    wire one_differs;
    wire one_agrees;
    wire [2:0] flags_d;
    wire [2:0] flags_q;

    assign inverted = flags_q[0];
    assign exact = flags_q[1];
    assign near = flags_q[2];
    assign one_differs = ~(|errors[5:1]) | ~(|{errors[5:2], errors[0]}) | ~(|{errors[5:3], errors[1:0]}) | ~(|{errors[5:4], errors[2:0]}) | ~(|{errors[5], errors[3:0]}) | ~(|errors[4:0]);
    assign one_agrees = (&errors[5:1]) | (&{errors[5:2], errors[0]}) | (&{errors[5:3], errors[1:0]}) | (&{errors[5:4], errors[2:0]}) | (&{errors[5], errors[3:0]}) | (&errors[4:0]);
    assign flags_d = {one_differs | one_agrees, ~(|errors) | (errors == 6'h3f /* all */), one_agrees};

    spacelink_cltu_search_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Flip-flops, with a synchronous reset if RESETS is set.
module spacelink_cltu_search_register #(
    parameter WIDTH = 1,
    parameter [0:0] RESETS = 1'b0,
    parameter [WIDTH-1:0] VALUE = {WIDTH{1'b0}}
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    // Re-encoding would remove the paths that lead out of unused states.
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= (RESETS && !aresetn) ? VALUE : d;
    assign q = state;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
