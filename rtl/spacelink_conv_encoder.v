// spacelink_conv_encoder: the conv_encoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Configuration:
//   --conv 1/2
//   --convention ccsds
//   --nrz l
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

// The K=7 convolutional code.
module spacelink_conv_encoder (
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
    wire [7:0] narrow_s_axis_tdata;
    wire narrow_s_axis_tvalid;
    wire narrow_s_axis_tready;
    wire narrow_s_axis_tlast;
    wire [3:0] narrow_m_axis_tdata;
    wire narrow_m_axis_tvalid;
    wire narrow_m_axis_tready;
    wire narrow_m_axis_tlast;
    wire narrow_ending;
    wire [3:0] convolve_s_axis_tdata;
    wire convolve_s_axis_tvalid;
    wire convolve_s_axis_tready;
    wire convolve_s_axis_tlast;
    wire [7:0] convolve_m_axis_tdata;
    wire convolve_m_axis_tvalid;
    wire convolve_m_axis_tready;
    wire convolve_m_axis_tlast;
    wire [7:0] out_s_axis_tdata;
    wire out_s_axis_tvalid;
    wire out_s_axis_tready;
    wire out_s_axis_tlast;
    wire [7:0] out_m_axis_tdata;
    wire out_m_axis_tvalid;
    wire out_m_axis_tready;
    wire out_m_axis_tlast;
    wire unused = &{narrow_ending};

    assign s_axis_tready = narrow_s_axis_tready;
    assign m_axis_tdata = out_m_axis_tdata;
    assign m_axis_tvalid = out_m_axis_tvalid;
    assign m_axis_tlast = out_m_axis_tlast;
    assign narrow_s_axis_tdata = s_axis_tdata;
    assign narrow_s_axis_tvalid = s_axis_tvalid;
    assign narrow_s_axis_tlast = s_axis_tlast;
    assign narrow_m_axis_tready = convolve_s_axis_tready;
    assign convolve_s_axis_tdata = narrow_m_axis_tdata;
    assign convolve_s_axis_tvalid = narrow_m_axis_tvalid;
    assign convolve_s_axis_tlast = narrow_m_axis_tlast;
    assign convolve_m_axis_tready = out_s_axis_tready;
    assign out_s_axis_tdata = convolve_m_axis_tdata;
    assign out_s_axis_tvalid = convolve_m_axis_tvalid;
    assign out_s_axis_tlast = convolve_m_axis_tlast;
    assign out_m_axis_tready = m_axis_tready;

    spacelink_conv_encoder_splitter u_narrow (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(narrow_s_axis_tdata),
        .s_axis_tvalid(narrow_s_axis_tvalid),
        .s_axis_tready(narrow_s_axis_tready),
        .s_axis_tlast(narrow_s_axis_tlast),
        .m_axis_tdata(narrow_m_axis_tdata),
        .m_axis_tvalid(narrow_m_axis_tvalid),
        .m_axis_tready(narrow_m_axis_tready),
        .m_axis_tlast(narrow_m_axis_tlast),
        .ending(narrow_ending)
    );
    spacelink_conv_encoder_linear_stage u_convolve (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(convolve_s_axis_tdata),
        .s_axis_tvalid(convolve_s_axis_tvalid),
        .s_axis_tready(convolve_s_axis_tready),
        .s_axis_tlast(convolve_s_axis_tlast),
        .m_axis_tdata(convolve_m_axis_tdata),
        .m_axis_tvalid(convolve_m_axis_tvalid),
        .m_axis_tready(convolve_m_axis_tready),
        .m_axis_tlast(convolve_m_axis_tlast)
    );
    spacelink_conv_encoder_pipe u_out (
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
module spacelink_conv_encoder_pipe (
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

    spacelink_conv_encoder_register #(.WIDTH(8)) u_data (.aclk(aclk), .aresetn(aresetn), .d(data_d), .q(data_q));
    spacelink_conv_encoder_register #(.WIDTH(1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_conv_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// A linear shift-register circuit that takes a beat in each clock.
module spacelink_conv_encoder_linear_stage (
    input wire aclk,
    input wire aresetn,
    input wire [3:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    wire [9:0] known;
    wire step;
    reg [5:0] memory_0_d;
    wire [5:0] memory_0_q;
    wire [9:0] to_output_x;
    wire [7:0] to_output_y;
    wire [9:0] to_memory_0_x;
    wire [5:0] to_memory_0_y;

    assign s_axis_tready = m_axis_tready;
    assign m_axis_tdata = to_output_y ^ 8'h55 /* inversion */;
    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast;
    assign known = {memory_0_q, s_axis_tdata};
    assign step = s_axis_tvalid & m_axis_tready;
    always @(*) begin
        memory_0_d = memory_0_q;
        if (step) begin
            memory_0_d = to_memory_0_y;
        end
    end
    assign to_output_x = known;
    assign to_memory_0_x = known;

    spacelink_conv_encoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_memory_0 (.aclk(aclk), .aresetn(aresetn), .d(memory_0_d), .q(memory_0_q));
    spacelink_conv_encoder_linear u_to_output (.x(to_output_x), .y(to_output_y));
    spacelink_conv_encoder_linear_2 u_to_memory_0 (.x(to_memory_0_x), .y(to_memory_0_y));
endmodule

// A linear map over GF(2).
module spacelink_conv_encoder_linear_2 (
    input wire [9:0] x,
    output wire [5:0] y
);
    wire unused = &{x[7:4]};

    assign y = {x[0], x[1], x[2], x[3], x[9:8]};
endmodule

// A linear map over GF(2).
module spacelink_conv_encoder_linear (
    input wire [9:0] x,
    output wire [7:0] y
);
    assign y = {
        ^{x[9:7], x[4:3]},
        ^{x[8:7], x[5:3]},
        ^{x[9:8], x[5], x[3:2]},
        ^{x[9:8], x[6:5], x[2]},
        ^{x[9], x[6], x[3:1]},
        ^{x[9], x[7:6], x[3], x[1]},
        ^{x[7], x[3:0]},
        ^{x[8:7], x[3:2], x[0]}
    };
endmodule

// Sends each wide beat as several narrow ones.
module spacelink_conv_encoder_splitter (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [3:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire ending
);
    wire piece_step;
    wire piece_cut;
    wire piece_restart;
    wire piece_checking;
    wire piece_ending;
    wire piece_index;
    wire [7:0] whole_0 = s_axis_tdata >> {piece_index ^ 1'b1, 2'h0};
    wire unused = &{piece_checking, whole_0[7:4]};

    assign s_axis_tready = m_axis_tready & piece_ending;
    assign m_axis_tdata = whole_0[3:0];
    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast & piece_ending;
    assign ending = piece_ending;
    assign piece_step = s_axis_tvalid & m_axis_tready;
    assign piece_cut = 1'b0;
    assign piece_restart = 1'b0;

    spacelink_conv_encoder_phases u_piece (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(piece_step),
        .cut(piece_cut),
        .restart(piece_restart),
        .checking(piece_checking),
        .ending(piece_ending),
        .index(piece_index)
    );
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_conv_encoder_phases (
    input wire aclk,
    input wire aresetn,
    input wire step,
    input wire cut,
    input wire restart,
    output wire checking,
    output wire ending,
    output wire index
);
    wire turns;
    reg kept;
    reg count_d;
    wire count_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;

    assign checking = 1'b0;
    assign ending = last_q;
    assign index = count_q;
    assign turns = last_q | cut;
    always @(*) begin
        kept = 1'b1;
        if (turns) begin
            kept = 1'b0;
        end
    end
    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 1'b0;
        end else if (step) begin
            count_d = (count_q + 1'b1) & kept;
        end
    end
    always @(*) begin
        check_d = check_q;
        if (restart) begin
            check_d = 1'b0;
        end else if (step) begin
            check_d = 1'b0;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (restart) begin
            last_d = 1'b0;
        end else if (step) begin
            last_d = ~turns;
        end
    end

    spacelink_conv_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_conv_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_conv_encoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Flip-flops, with a synchronous reset if RESETS is set.
module spacelink_conv_encoder_register #(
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
