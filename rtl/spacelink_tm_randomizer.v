// spacelink_tm_randomizer: the tm_randomizer core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Configuration:
//   --randomizer 255
//   --width 8
//   --tmr off
//
// Ports (one clock; the reset is synchronous and active low):
//   in    1  aclk
//   in    1  aresetn
//   in    8  s_axis_tdata
//   in    1  s_axis_tvalid
//   out   1  s_axis_tready
//   in    1  s_axis_tlast
//   out   8  m_axis_tdata
//   out   1  m_axis_tvalid
//   in    1  m_axis_tready
//   out   1  m_axis_tlast

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Adds the telemetry sequence to each packet.
module spacelink_tm_randomizer (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    wire [7:0] randomizer_s_axis_tdata;
    wire randomizer_s_axis_tvalid;
    wire randomizer_s_axis_tready;
    wire randomizer_s_axis_tlast;
    wire [7:0] randomizer_m_axis_tdata;
    wire randomizer_m_axis_tvalid;
    wire randomizer_m_axis_tready;
    wire randomizer_m_axis_tlast;
    wire [7:0] out_s_axis_tdata;
    wire out_s_axis_tvalid;
    wire out_s_axis_tready;
    wire out_s_axis_tlast;
    wire [7:0] out_m_axis_tdata;
    wire out_m_axis_tvalid;
    wire out_m_axis_tready;
    wire out_m_axis_tlast;

    assign s_axis_tready = randomizer_s_axis_tready;
    assign m_axis_tdata = out_m_axis_tdata;
    assign m_axis_tvalid = out_m_axis_tvalid;
    assign m_axis_tlast = out_m_axis_tlast;
    assign randomizer_s_axis_tdata = s_axis_tdata;
    assign randomizer_s_axis_tvalid = s_axis_tvalid;
    assign randomizer_s_axis_tlast = s_axis_tlast;
    assign randomizer_m_axis_tready = out_s_axis_tready;
    assign out_s_axis_tdata = randomizer_m_axis_tdata;
    assign out_s_axis_tvalid = randomizer_m_axis_tvalid;
    assign out_s_axis_tlast = randomizer_m_axis_tlast;
    assign out_m_axis_tready = m_axis_tready;

    spacelink_tm_randomizer_linear_stage u_randomizer (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(randomizer_s_axis_tdata),
        .s_axis_tvalid(randomizer_s_axis_tvalid),
        .s_axis_tready(randomizer_s_axis_tready),
        .s_axis_tlast(randomizer_s_axis_tlast),
        .m_axis_tdata(randomizer_m_axis_tdata),
        .m_axis_tvalid(randomizer_m_axis_tvalid),
        .m_axis_tready(randomizer_m_axis_tready),
        .m_axis_tlast(randomizer_m_axis_tlast)
    );
    spacelink_tm_randomizer_pipe u_out (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(out_s_axis_tdata),
        .s_axis_tvalid(out_s_axis_tvalid),
        .s_axis_tready(out_s_axis_tready),
        .s_axis_tlast(out_s_axis_tlast),
        .m_axis_tdata(out_m_axis_tdata),
        .m_axis_tvalid(out_m_axis_tvalid),
        .m_axis_tready(out_m_axis_tready),
        .m_axis_tlast(out_m_axis_tlast)
    );
endmodule

// A register in a stream's forward path.
module spacelink_tm_randomizer_pipe (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    reg [7:0] data_d;
    wire [7:0] data_q;
    reg last_d;
    wire last_q;
    reg full_d;
    wire full_q;

    assign s_axis_tready = ~full_q | m_axis_tready;
    assign m_axis_tdata = data_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    always @(*) begin
        data_d = data_q;
        if (s_axis_tready) begin
            data_d = s_axis_tdata;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (s_axis_tready) begin
            last_d = s_axis_tlast;
        end
    end
    always @(*) begin
        full_d = full_q;
        if (s_axis_tready) begin
            full_d = s_axis_tvalid;
        end
    end

    spacelink_tm_randomizer_register #(.WIDTH(8)) u_data (.aclk(aclk), .aresetn(aresetn), .d(data_d), .q(data_q));
    spacelink_tm_randomizer_register #(.WIDTH(1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_tm_randomizer_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// A linear shift-register circuit that takes a beat in each clock.
module spacelink_tm_randomizer_linear_stage (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    wire [15:0] known;
    wire step;
    wire restart;
    reg [7:0] memory_0_d;
    wire [7:0] memory_0_q;
    wire [15:0] to_output_x;
    wire [7:0] to_output_y;
    wire [15:0] to_memory_0_x;
    wire [7:0] to_memory_0_y;

    assign s_axis_tready = m_axis_tready;
    assign m_axis_tdata = to_output_y;
    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast;
    assign known = {memory_0_q, s_axis_tdata};
    assign step = s_axis_tvalid & m_axis_tready;
    assign restart = s_axis_tlast;
    always @(*) begin
        memory_0_d = memory_0_q;
        if (step & restart) begin
            memory_0_d = 8'hff /* start */;
        end else if (step) begin
            memory_0_d = to_memory_0_y;
        end
    end
    assign to_output_x = known;
    assign to_memory_0_x = known;

    spacelink_tm_randomizer_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'hff)) u_memory_0 (.aclk(aclk), .aresetn(aresetn), .d(memory_0_d), .q(memory_0_q));
    spacelink_tm_randomizer_linear u_to_output (.x(to_output_x), .y(to_output_y));
    spacelink_tm_randomizer_linear_2 u_to_memory_0 (.x(to_memory_0_x), .y(to_memory_0_y));
endmodule

// A linear map over GF(2).
module spacelink_tm_randomizer_linear_2 (
    input wire [15:0] x,
    output wire [7:0] y
);
    wire unused = &{x[7:0]};

    assign y = {
        ^x[11:10],
        ^x[10:9],
        ^x[9:8],
        ^{x[15:14], x[12], x[10], x[8]},
        ^{x[15], x[13:9]},
        ^{x[14], x[12:8]},
        ^{x[15:11], x[9:8]},
        ^{x[15], x[13], x[11], x[8]}
    };
endmodule

// A linear map over GF(2).
module spacelink_tm_randomizer_linear (
    input wire [15:0] x,
    output wire [7:0] y
);
    assign y = {
        ^x[8:7],
        ^{x[9], x[6]},
        ^{x[10], x[5]},
        ^{x[11], x[4]},
        ^{x[12], x[3]},
        ^{x[13], x[2]},
        ^{x[14], x[1]},
        ^{x[15], x[0]}
    };
endmodule

// Flip-flops, with a synchronous reset if RESETS is set.
module spacelink_tm_randomizer_register #(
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
