// spacelink_tm_transmitter: the tm_transmitter core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Configuration:
//   --rs 223
//   --interleave 5
//   --frame-length 1115
//   --basis dual
//   --randomizer 255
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
//   out   1  length_error

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Turns telemetry frames into channel symbols.
module spacelink_tm_transmitter (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire length_error
);
    wire [7:0] rs_s_axis_tdata;
    wire rs_s_axis_tvalid;
    wire rs_s_axis_tready;
    wire rs_s_axis_tlast;
    wire [7:0] rs_m_axis_tdata;
    wire rs_m_axis_tvalid;
    wire rs_m_axis_tready;
    wire rs_m_axis_tlast;
    wire rs_length_error;
    wire [7:0] codeblock_s_axis_tdata;
    wire codeblock_s_axis_tvalid;
    wire codeblock_s_axis_tready;
    wire codeblock_s_axis_tlast;
    wire [7:0] codeblock_m_axis_tdata;
    wire codeblock_m_axis_tvalid;
    wire codeblock_m_axis_tready;
    wire codeblock_m_axis_tlast;
    wire [7:0] held_s_axis_tdata;
    wire held_s_axis_tvalid;
    wire held_s_axis_tready;
    wire held_s_axis_tlast;
    wire [7:0] held_m_axis_tdata;
    wire held_m_axis_tvalid;
    wire held_m_axis_tready;
    wire held_m_axis_tlast;
    wire [7:0] halve_s_axis_tdata;
    wire halve_s_axis_tvalid;
    wire halve_s_axis_tready;
    wire halve_s_axis_tlast;
    wire [3:0] halve_m_axis_tdata;
    wire halve_m_axis_tvalid;
    wire halve_m_axis_tready;
    wire halve_m_axis_tlast;
    wire halve_ending;
    wire [3:0] randomizer_s_axis_tdata;
    wire randomizer_s_axis_tvalid;
    wire randomizer_s_axis_tready;
    wire randomizer_s_axis_tlast;
    wire [3:0] randomizer_m_axis_tdata;
    wire randomizer_m_axis_tvalid;
    wire randomizer_m_axis_tready;
    wire randomizer_m_axis_tlast;
    wire [3:0] marker_s_axis_tdata;
    wire marker_s_axis_tvalid;
    wire marker_s_axis_tready;
    wire marker_s_axis_tlast;
    wire [3:0] marker_m_axis_tdata;
    wire marker_m_axis_tvalid;
    wire marker_m_axis_tready;
    wire marker_m_axis_tlast;
    wire [3:0] marked_s_axis_tdata;
    wire marked_s_axis_tvalid;
    wire marked_s_axis_tready;
    wire marked_s_axis_tlast;
    wire [3:0] marked_m_axis_tdata;
    wire marked_m_axis_tvalid;
    wire marked_m_axis_tready;
    wire marked_m_axis_tlast;
    wire [3:0] cadu_s_axis_tdata;
    wire cadu_s_axis_tvalid;
    wire cadu_s_axis_tready;
    wire cadu_s_axis_tlast;
    wire [3:0] cadu_m_axis_tdata;
    wire cadu_m_axis_tvalid;
    wire cadu_m_axis_tready;
    wire cadu_m_axis_tlast;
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
    wire unused = &{halve_ending};

    assign s_axis_tready = rs_s_axis_tready;
    assign m_axis_tdata = out_m_axis_tdata;
    assign m_axis_tvalid = out_m_axis_tvalid;
    assign m_axis_tlast = out_m_axis_tlast;
    assign length_error = rs_length_error;
    assign rs_s_axis_tdata = s_axis_tdata;
    assign rs_s_axis_tvalid = s_axis_tvalid;
    assign rs_s_axis_tlast = s_axis_tlast;
    assign rs_m_axis_tready = codeblock_s_axis_tready;
    assign codeblock_s_axis_tdata = rs_m_axis_tdata;
    assign codeblock_s_axis_tvalid = rs_m_axis_tvalid;
    assign codeblock_s_axis_tlast = rs_m_axis_tlast;
    assign codeblock_m_axis_tready = held_s_axis_tready;
    assign held_s_axis_tdata = codeblock_m_axis_tdata;
    assign held_s_axis_tvalid = codeblock_m_axis_tvalid;
    assign held_s_axis_tlast = codeblock_m_axis_tlast;
    assign held_m_axis_tready = halve_s_axis_tready;
    assign halve_s_axis_tdata = held_m_axis_tdata;
    assign halve_s_axis_tvalid = held_m_axis_tvalid;
    assign halve_s_axis_tlast = held_m_axis_tlast;
    assign halve_m_axis_tready = randomizer_s_axis_tready;
    assign randomizer_s_axis_tdata = halve_m_axis_tdata;
    assign randomizer_s_axis_tvalid = halve_m_axis_tvalid;
    assign randomizer_s_axis_tlast = halve_m_axis_tlast;
    assign randomizer_m_axis_tready = marker_s_axis_tready;
    assign marker_s_axis_tdata = randomizer_m_axis_tdata;
    assign marker_s_axis_tvalid = randomizer_m_axis_tvalid;
    assign marker_s_axis_tlast = randomizer_m_axis_tlast;
    assign marker_m_axis_tready = marked_s_axis_tready;
    assign marked_s_axis_tdata = marker_m_axis_tdata;
    assign marked_s_axis_tvalid = marker_m_axis_tvalid;
    assign marked_s_axis_tlast = marker_m_axis_tlast;
    assign marked_m_axis_tready = cadu_s_axis_tready;
    assign cadu_s_axis_tdata = marked_m_axis_tdata;
    assign cadu_s_axis_tvalid = marked_m_axis_tvalid;
    assign cadu_s_axis_tlast = marked_m_axis_tlast;
    assign cadu_m_axis_tready = convolve_s_axis_tready;
    assign convolve_s_axis_tdata = cadu_m_axis_tdata;
    assign convolve_s_axis_tvalid = cadu_m_axis_tvalid;
    assign convolve_s_axis_tlast = cadu_m_axis_tlast;
    assign convolve_m_axis_tready = out_s_axis_tready;
    assign out_s_axis_tdata = convolve_m_axis_tdata;
    assign out_s_axis_tvalid = convolve_m_axis_tvalid;
    assign out_s_axis_tlast = convolve_m_axis_tlast;
    assign out_m_axis_tready = m_axis_tready;

    spacelink_tm_transmitter_rs u_rs (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(rs_s_axis_tdata),
        .s_axis_tvalid(rs_s_axis_tvalid),
        .s_axis_tready(rs_s_axis_tready),
        .s_axis_tlast(rs_s_axis_tlast),
        .m_axis_tdata(rs_m_axis_tdata),
        .m_axis_tvalid(rs_m_axis_tvalid),
        .m_axis_tready(rs_m_axis_tready),
        .m_axis_tlast(rs_m_axis_tlast),
        .length_error(rs_length_error)
    );
    spacelink_tm_transmitter_skid u_codeblock (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(codeblock_s_axis_tdata),
        .s_axis_tvalid(codeblock_s_axis_tvalid),
        .s_axis_tready(codeblock_s_axis_tready),
        .s_axis_tlast(codeblock_s_axis_tlast),
        .m_axis_tdata(codeblock_m_axis_tdata),
        .m_axis_tvalid(codeblock_m_axis_tvalid),
        .m_axis_tready(codeblock_m_axis_tready),
        .m_axis_tlast(codeblock_m_axis_tlast)
    );
    spacelink_tm_transmitter_pipe u_held (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(held_s_axis_tdata),
        .s_axis_tvalid(held_s_axis_tvalid),
        .s_axis_tready(held_s_axis_tready),
        .s_axis_tlast(held_s_axis_tlast),
        .m_axis_tdata(held_m_axis_tdata),
        .m_axis_tvalid(held_m_axis_tvalid),
        .m_axis_tready(held_m_axis_tready),
        .m_axis_tlast(held_m_axis_tlast)
    );
    spacelink_tm_transmitter_splitter u_halve (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(halve_s_axis_tdata),
        .s_axis_tvalid(halve_s_axis_tvalid),
        .s_axis_tready(halve_s_axis_tready),
        .s_axis_tlast(halve_s_axis_tlast),
        .m_axis_tdata(halve_m_axis_tdata),
        .m_axis_tvalid(halve_m_axis_tvalid),
        .m_axis_tready(halve_m_axis_tready),
        .m_axis_tlast(halve_m_axis_tlast),
        .ending(halve_ending)
    );
    spacelink_tm_transmitter_linear_stage u_randomizer (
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
    spacelink_tm_transmitter_envelope u_marker (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(marker_s_axis_tdata),
        .s_axis_tvalid(marker_s_axis_tvalid),
        .s_axis_tready(marker_s_axis_tready),
        .s_axis_tlast(marker_s_axis_tlast),
        .m_axis_tdata(marker_m_axis_tdata),
        .m_axis_tvalid(marker_m_axis_tvalid),
        .m_axis_tready(marker_m_axis_tready),
        .m_axis_tlast(marker_m_axis_tlast)
    );
    spacelink_tm_transmitter_skid_2 u_marked (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(marked_s_axis_tdata),
        .s_axis_tvalid(marked_s_axis_tvalid),
        .s_axis_tready(marked_s_axis_tready),
        .s_axis_tlast(marked_s_axis_tlast),
        .m_axis_tdata(marked_m_axis_tdata),
        .m_axis_tvalid(marked_m_axis_tvalid),
        .m_axis_tready(marked_m_axis_tready),
        .m_axis_tlast(marked_m_axis_tlast)
    );
    spacelink_tm_transmitter_pipe_2 u_cadu (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(cadu_s_axis_tdata),
        .s_axis_tvalid(cadu_s_axis_tvalid),
        .s_axis_tready(cadu_s_axis_tready),
        .s_axis_tlast(cadu_s_axis_tlast),
        .m_axis_tdata(cadu_m_axis_tdata),
        .m_axis_tvalid(cadu_m_axis_tvalid),
        .m_axis_tready(cadu_m_axis_tready),
        .m_axis_tlast(cadu_m_axis_tlast)
    );
    spacelink_tm_transmitter_linear_stage_2 u_convolve (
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
    spacelink_tm_transmitter_pipe u_out (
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

// A linear shift-register circuit that takes a beat in each clock.
module spacelink_tm_transmitter_linear_stage_2 (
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

    spacelink_tm_transmitter_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_memory_0 (.aclk(aclk), .aresetn(aresetn), .d(memory_0_d), .q(memory_0_q));
    spacelink_tm_transmitter_linear_7 u_to_output (.x(to_output_x), .y(to_output_y));
    spacelink_tm_transmitter_linear_8 u_to_memory_0 (.x(to_memory_0_x), .y(to_memory_0_y));
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear_8 (
    input wire [9:0] x,
    output wire [5:0] y
);
    wire unused = &{x[7:4]};

    assign y = {x[0], x[1], x[2], x[3], x[9:8]};
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear_7 (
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

// A register in a stream's forward path.
module spacelink_tm_transmitter_pipe_2 (
    input wire aclk,
    input wire aresetn,
    input wire [3:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [3:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    reg [3:0] data_d;
    wire [3:0] data_q;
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

    spacelink_tm_transmitter_register #(.WIDTH(4)) u_data (.aclk(aclk), .aresetn(aresetn), .d(data_d), .q(data_q));
    spacelink_tm_transmitter_register #(.WIDTH(1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// A register in a stream's ready path.
module spacelink_tm_transmitter_skid_2 (
    input wire aclk,
    input wire aresetn,
    input wire [3:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output reg [3:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    wire [3:0] data_d;
    wire [3:0] data_q;
    wire last_d;
    wire last_q;
    wire empty_d;
    wire empty_q;

    assign s_axis_tready = empty_q;
    always @(*) begin
        if (empty_q) begin
            m_axis_tdata = s_axis_tdata;
        end else begin
            m_axis_tdata = data_q;
        end
    end
    assign m_axis_tvalid = s_axis_tvalid | ~empty_q;
    always @(*) begin
        if (empty_q) begin
            m_axis_tlast = s_axis_tlast;
        end else begin
            m_axis_tlast = last_q;
        end
    end
    assign data_d = m_axis_tdata;
    assign last_d = m_axis_tlast;
    assign empty_d = m_axis_tready | ~m_axis_tvalid;

    spacelink_tm_transmitter_register #(.WIDTH(4)) u_data (.aclk(aclk), .aresetn(aresetn), .d(data_d), .q(data_q));
    spacelink_tm_transmitter_register #(.WIDTH(1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h1)) u_empty (.aclk(aclk), .aresetn(aresetn), .d(empty_d), .q(empty_q));
endmodule

// Puts fixed sequences around each packet.
module spacelink_tm_transmitter_envelope (
    input wire aclk,
    input wire aresetn,
    input wire [3:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output reg [3:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    wire fixed_ends;
    reg [2:0] index_d;
    wire [2:0] index_q;
    reg passing_d;
    wire passing_q;
    reg closing_d;
    wire closing_q;
    wire [31:0] whole_0 = 32'hd1cffca1 /* sequence */ >> {index_q, 2'h0};
    wire unused = &{whole_0[31:4]};

    assign s_axis_tready = m_axis_tready & passing_q;
    always @(*) begin
        if (passing_q) begin
            m_axis_tdata = s_axis_tdata;
        end else begin
            m_axis_tdata = whole_0[3:0];
        end
    end
    assign m_axis_tvalid = s_axis_tvalid;
    always @(*) begin
        if (passing_q) begin
            m_axis_tlast = s_axis_tlast;
        end else begin
            m_axis_tlast = 1'b0;
        end
    end
    assign fixed_ends = &index_q;
    always @(*) begin
        index_d = index_q;
        if (m_axis_tvalid & m_axis_tready) begin
            if (~passing_q) begin
                if (fixed_ends) begin
                    index_d = 3'h0;
                end else begin
                    index_d = index_q + 3'h1;
                end
            end
        end
    end
    always @(*) begin
        passing_d = passing_q;
        if (m_axis_tvalid & m_axis_tready) begin
            if (passing_q) begin
                passing_d = ~s_axis_tlast & ~closing_q;
            end else if (fixed_ends) begin
                passing_d = 1'b1;
            end else begin
                passing_d = fixed_ends;
            end
        end
    end
    always @(*) begin
        closing_d = closing_q;
        if (m_axis_tvalid & m_axis_tready) begin
            if (passing_q) begin
                closing_d = 1'b0;
            end else if (fixed_ends) begin
                closing_d = 1'b0;
            end
        end
    end

    spacelink_tm_transmitter_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_index (.aclk(aclk), .aresetn(aresetn), .d(index_d), .q(index_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_passing (.aclk(aclk), .aresetn(aresetn), .d(passing_d), .q(passing_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
endmodule

// A linear shift-register circuit that takes a beat in each clock.
module spacelink_tm_transmitter_linear_stage (
    input wire aclk,
    input wire aresetn,
    input wire [3:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [3:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    wire [11:0] known;
    wire step;
    wire restart;
    reg [7:0] memory_0_d;
    wire [7:0] memory_0_q;
    wire [11:0] to_output_x;
    wire [3:0] to_output_y;
    wire [11:0] to_memory_0_x;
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

    spacelink_tm_transmitter_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'hff)) u_memory_0 (.aclk(aclk), .aresetn(aresetn), .d(memory_0_d), .q(memory_0_q));
    spacelink_tm_transmitter_linear_5 u_to_output (.x(to_output_x), .y(to_output_y));
    spacelink_tm_transmitter_linear_6 u_to_memory_0 (.x(to_memory_0_x), .y(to_memory_0_y));
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear_6 (
    input wire [11:0] x,
    output wire [7:0] y
);
    wire unused = &{x[3:0]};

    assign y = {
        ^{x[11], x[9:5]},
        ^{x[10], x[8:4]},
        ^{x[11:7], x[5:4]},
        ^{x[11], x[9], x[7], x[4]},
        x[11:8]
    };
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear_5 (
    input wire [11:0] x,
    output wire [3:0] y
);
    wire unused = &{x[11:8]};

    assign y = {^x[4:3], ^{x[5], x[2]}, ^{x[6], x[1]}, ^{x[7], x[0]}};
endmodule

// Sends each wide beat as several narrow ones.
module spacelink_tm_transmitter_splitter (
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

    spacelink_tm_transmitter_phases_3 u_piece (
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
module spacelink_tm_transmitter_phases_3 (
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

    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// A register in a stream's forward path.
module spacelink_tm_transmitter_pipe (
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

    spacelink_tm_transmitter_register #(.WIDTH(8)) u_data (.aclk(aclk), .aresetn(aresetn), .d(data_d), .q(data_q));
    spacelink_tm_transmitter_register #(.WIDTH(1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// A register in a stream's ready path.
module spacelink_tm_transmitter_skid (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    wire [7:0] data_d;
    wire [7:0] data_q;
    wire last_d;
    wire last_q;
    wire empty_d;
    wire empty_q;

    assign s_axis_tready = empty_q;
    always @(*) begin
        if (empty_q) begin
            m_axis_tdata = s_axis_tdata;
        end else begin
            m_axis_tdata = data_q;
        end
    end
    assign m_axis_tvalid = s_axis_tvalid | ~empty_q;
    always @(*) begin
        if (empty_q) begin
            m_axis_tlast = s_axis_tlast;
        end else begin
            m_axis_tlast = last_q;
        end
    end
    assign data_d = m_axis_tdata;
    assign last_d = m_axis_tlast;
    assign empty_d = m_axis_tready | ~m_axis_tvalid;

    spacelink_tm_transmitter_register #(.WIDTH(8)) u_data (.aclk(aclk), .aresetn(aresetn), .d(data_d), .q(data_q));
    spacelink_tm_transmitter_register #(.WIDTH(1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h1)) u_empty (.aclk(aclk), .aresetn(aresetn), .d(empty_d), .q(empty_q));
endmodule

// Feeds frames through the Reed-Solomon dividers.
module spacelink_tm_transmitter_rs (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire length_error
);
    wire [7:0] symbols;
    wire ready;
    wire step;
    wire ends;
    wire [7:0] framer_s_axis_tdata;
    wire framer_s_axis_tvalid;
    wire framer_s_axis_tready;
    wire framer_s_axis_tlast;
    wire [7:0] framer_m_axis_tdata;
    wire framer_m_axis_tvalid;
    wire framer_m_axis_tready;
    wire framer_m_axis_tlast;
    wire framer_checking;
    wire framer_length_error;
    wire framer_will_offer;
    wire lane_0_step;
    wire lane_0_live;
    wire lane_0_checking;
    wire [7:0] lane_0_data;
    wire [7:0] lane_0_symbol;
    reg live_d;
    wire live_q;
    wire unused = &{framer_will_offer};

    assign s_axis_tready = framer_s_axis_tready;
    assign m_axis_tdata = symbols;
    assign m_axis_tvalid = framer_m_axis_tvalid & live_q;
    assign m_axis_tlast = ends;
    assign length_error = framer_length_error;
    assign symbols = lane_0_symbol;
    assign ready = m_axis_tready | ~live_q;
    assign step = framer_m_axis_tvalid & ready;
    assign ends = framer_m_axis_tlast;
    assign framer_s_axis_tdata = s_axis_tdata;
    assign framer_s_axis_tvalid = s_axis_tvalid;
    assign framer_s_axis_tlast = s_axis_tlast;
    assign framer_m_axis_tready = ready;
    assign lane_0_step = step;
    assign lane_0_live = live_q;
    assign lane_0_checking = framer_checking;
    assign lane_0_data = framer_m_axis_tdata;
    always @(*) begin
        live_d = live_q;
        if (framer_m_axis_tvalid & ends) begin
            live_d = 1'b1;
        end
    end

    spacelink_tm_transmitter_framer u_framer (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(framer_s_axis_tdata),
        .s_axis_tvalid(framer_s_axis_tvalid),
        .s_axis_tready(framer_s_axis_tready),
        .s_axis_tlast(framer_s_axis_tlast),
        .m_axis_tdata(framer_m_axis_tdata),
        .m_axis_tvalid(framer_m_axis_tvalid),
        .m_axis_tready(framer_m_axis_tready),
        .m_axis_tlast(framer_m_axis_tlast),
        .checking(framer_checking),
        .length_error(framer_length_error),
        .will_offer(framer_will_offer)
    );
    spacelink_tm_transmitter_octet_divider u_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(lane_0_step),
        .live(lane_0_live),
        .checking(lane_0_checking),
        .data(lane_0_data),
        .symbol(lane_0_symbol)
    );
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_live (.aclk(aclk), .aresetn(aresetn), .d(live_d), .q(live_q));
endmodule

// Reed-Solomon division, a symbol in each clock.
module spacelink_tm_transmitter_octet_divider (
    input wire aclk,
    input wire aresetn,
    input wire step,
    input wire live,
    input wire checking,
    input wire [7:0] data,
    output reg [7:0] symbol
);
    wire [255:0] remainder;
    wire [7:0] to_terms_x;
    wire [16:0] to_terms_y;
    reg [16:0] terms_d;
    wire [16:0] terms_q;
    wire [16:0] summands_0_x;
    wire [255:0] summands_0_y;
    wire [16:0] summands_1_x;
    wire [255:0] summands_1_y;
    wire [16:0] summands_2_x;
    wire [255:0] summands_2_y;
    wire lower_shift;
    wire lower_live;
    wire [247:0] lower_d;
    wire [247:0] lower_q;
    wire highest_shift;
    wire highest_live;
    wire [7:0] highest_d;
    wire [7:0] highest_q;

    always @(*) begin
        if (checking) begin
            symbol = highest_q;
        end else begin
            symbol = data;
        end
    end
    assign remainder = {lower_q, 8'h00} ^ summands_0_y ^ summands_1_y ^ summands_2_y;
    assign to_terms_x = data ^ highest_q;
    always @(*) begin
        terms_d = terms_q;
        if (step & checking) begin
            terms_d = 17'h00000;
        end else if (step) begin
            terms_d = to_terms_y;
        end
    end
    assign summands_0_x = terms_q;
    assign summands_1_x = terms_q;
    assign summands_2_x = terms_q;
    assign lower_shift = step;
    assign lower_live = live;
    assign lower_d = remainder[247:0];
    assign highest_shift = step;
    assign highest_live = live;
    assign highest_d = remainder[255:248];

    spacelink_tm_transmitter_linear u_to_terms (.x(to_terms_x), .y(to_terms_y));
    spacelink_tm_transmitter_register #(.WIDTH(17), .RESETS(1'b1), .VALUE(17'h0)) u_terms (.aclk(aclk), .aresetn(aresetn), .d(terms_d), .q(terms_q));
    spacelink_tm_transmitter_linear_2 u_summands_0 (.x(summands_0_x), .y(summands_0_y));
    spacelink_tm_transmitter_linear_3 u_summands_1 (.x(summands_1_x), .y(summands_1_y));
    spacelink_tm_transmitter_linear_4 u_summands_2 (.x(summands_2_x), .y(summands_2_y));
    spacelink_tm_transmitter_delay u_lower (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(lower_shift),
        .live(lower_live),
        .d(lower_d),
        .q(lower_q)
    );
    spacelink_tm_transmitter_delay_2 u_highest (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(highest_shift),
        .live(highest_live),
        .d(highest_d),
        .q(highest_q)
    );
endmodule

// Delays a word by a fixed number of shifts.
module spacelink_tm_transmitter_delay_2 (
    input wire aclk,
    input wire aresetn,
    input wire shift,
    input wire live,
    input wire [7:0] d,
    output wire [7:0] q
);
    wire [7:0] early;
    wire line_0_shift;
    wire line_0_live;
    wire [7:0] line_0_d;
    wire [7:0] line_0_q;

    assign q = line_0_q;
    assign early = d;
    assign line_0_shift = shift;
    assign line_0_live = live;
    assign line_0_d = early;

    spacelink_tm_transmitter_delay_line #(.WIDTH(8), .DEPTH(4)) u_line_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(line_0_shift),
        .live(line_0_live),
        .d(line_0_d),
        .q(line_0_q)
    );
endmodule

// Delays a word by a fixed number of shifts.
module spacelink_tm_transmitter_delay (
    input wire aclk,
    input wire aresetn,
    input wire shift,
    input wire live,
    input wire [247:0] d,
    output wire [247:0] q
);
    wire [247:0] early;
    wire [5:0] address;
    wire ring_0_write;
    wire [2:0] ring_0_write_address;
    wire [247:0] ring_0_write_data;
    wire ring_0_read;
    wire [2:0] ring_0_read_address;
    wire [247:0] ring_0_read_data;
    wire slot_0_step;
    wire slot_0_cut;
    wire slot_0_restart;
    wire slot_0_checking;
    wire slot_0_ending;
    wire [2:0] slot_0_index;
    wire unused = &{address[5:3], slot_0_checking};

    assign q = early;
    assign early = ring_0_read_data;
    assign address = {3'h0, slot_0_index[2:1], slot_0_index[0] & (slot_0_index[0] | slot_0_ending)};
    assign ring_0_write = shift;
    assign ring_0_write_address = address[2:0];
    assign ring_0_write_data = d;
    assign ring_0_read = live;
    assign ring_0_read_address = address[2:0];
    assign slot_0_step = shift;
    assign slot_0_cut = 1'b0;
    assign slot_0_restart = 1'b0;

    spacelink_tm_transmitter_ram #(.WIDTH(248), .ADDRESS(3), .CLOCKED(1'b0)) u_ring_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(ring_0_write),
        .write_address(ring_0_write_address),
        .write_data(ring_0_write_data),
        .read(ring_0_read),
        .read_address(ring_0_read_address),
        .read_data(ring_0_read_data)
    );
    spacelink_tm_transmitter_phases_2 u_slot_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(slot_0_step),
        .cut(slot_0_cut),
        .restart(slot_0_restart),
        .checking(slot_0_checking),
        .ending(slot_0_ending),
        .index(slot_0_index)
    );
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_tm_transmitter_phases_2 (
    input wire aclk,
    input wire aresetn,
    input wire step,
    input wire cut,
    input wire restart,
    output wire checking,
    output wire ending,
    output wire [2:0] index
);
    wire turns;
    wire nearly;
    reg [2:0] kept;
    reg [2:0] count_d;
    wire [2:0] count_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;

    assign checking = 1'b0;
    assign ending = last_q;
    assign index = count_q;
    assign turns = last_q | cut;
    assign nearly = &count_q[1:0];
    always @(*) begin
        kept = 3'h7;
        if (turns) begin
            kept = 3'h0;
        end
    end
    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 3'h0;
        end else if (step) begin
            count_d = (count_q + 3'h1) & kept;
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
            last_d = ~turns & nearly;
        end
    end

    spacelink_tm_transmitter_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear_4 (
    input wire [16:0] x,
    output wire [255:0] y
);
    wire unused = &{x[2:0], x[16]};

    assign y = {
        13'h0000,
        x[7],
        1'b0,
        x[5],
        x[10],
        x[11:10],
        x[7],
        2'h0,
        x[11],
        5'h00,
        x[11],
        1'b0,
        x[12],
        1'b0,
        x[8],
        6'h00,
        x[8],
        1'b0,
        x[11],
        x[7:6],
        1'b0,
        x[4:3],
        2'h0,
        x[5],
        3'h0,
        x[12],
        x[9],
        x[10],
        x[8],
        1'b0,
        x[13],
        2'h0,
        x[8],
        x[13],
        x[13],
        x[11],
        x[12],
        x[12],
        1'b0,
        x[11],
        x[7:6],
        1'b0,
        x[11],
        1'b0,
        x[11],
        9'h000,
        x[11],
        x[11],
        x[11],
        x[9],
        x[10],
        x[13],
        x[9],
        1'b0,
        x[10],
        x[14],
        1'b0,
        x[11:10],
        x[11:10],
        x[7],
        2'h0,
        x[11],
        1'b0,
        x[10],
        x[15],
        1'b0,
        x[9],
        x[10],
        x[7:6],
        1'b0,
        x[9],
        x[12],
        x[7:5],
        5'h00,
        x[11],
        1'b0,
        x[11],
        3'h0,
        x[9],
        x[12],
        x[7:5],
        3'h0,
        x[10],
        x[15],
        1'b0,
        x[9],
        x[10],
        x[7:6],
        1'b0,
        x[10],
        x[11:10],
        x[7],
        2'h0,
        x[11],
        1'b0,
        x[10],
        x[13],
        x[9],
        1'b0,
        x[10],
        x[14],
        1'b0,
        x[11],
        4'h0,
        x[11],
        x[11],
        x[11],
        x[9],
        x[11],
        1'b0,
        x[11],
        5'h00,
        x[11],
        x[12],
        x[12],
        1'b0,
        x[11],
        x[7:6],
        1'b0,
        x[8],
        1'b0,
        x[13],
        2'h0,
        x[8],
        x[13],
        x[13],
        1'b0,
        x[5],
        3'h0,
        x[12],
        x[9],
        x[10],
        1'b0,
        x[11],
        x[7:6],
        1'b0,
        x[4:3],
        1'b0,
        x[8],
        6'h00,
        x[8],
        4'h0,
        x[11],
        1'b0,
        x[12],
        1'b0,
        x[10],
        x[11:10],
        x[7],
        2'h0,
        x[11],
        6'h00,
        x[7],
        1'b0,
        x[5],
        16'h0000
    };
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear_3 (
    input wire [16:0] x,
    output wire [255:0] y
);
    wire unused = &{x[0]};

    assign y = {
        x[15],
        x[9],
        x[15],
        x[16],
        x[12],
        x[14],
        x[14],
        x[16],
        x[5:1],
        x[6],
        x[10],
        x[4],
        x[7],
        x[9],
        x[1],
        x[6],
        x[15],
        x[16],
        x[6],
        x[16],
        x[16],
        x[11],
        x[9],
        x[12],
        x[9],
        x[15],
        x[10],
        1'b0,
        x[5],
        x[7:6],
        1'b0,
        x[4:3],
        1'b0,
        x[4],
        x[8],
        x[8],
        x[6:5],
        x[10],
        x[3:2],
        x[14],
        x[10],
        x[4],
        1'b0,
        x[14],
        x[9],
        x[7:6],
        x[9],
        x[4],
        x[16],
        x[10],
        x[15],
        x[9],
        x[4:3],
        x[11:10],
        x[6],
        x[9:8],
        x[8],
        x[6:5],
        x[10],
        x[6],
        x[16],
        x[3],
        x[11],
        1'b0,
        x[14],
        x[8],
        5'h00,
        x[6],
        x[10],
        x[3],
        x[7],
        x[9:8],
        x[6],
        x[16],
        x[9],
        x[10],
        x[13],
        x[8:7],
        x[9],
        x[1],
        x[6],
        x[15],
        x[16],
        x[6],
        x[16],
        x[8],
        x[10],
        x[10],
        x[6],
        x[8],
        x[5:4],
        x[10],
        x[7],
        x[11],
        x[3:1],
        x[7:5],
        x[15],
        x[16],
        x[6],
        x[16],
        x[3],
        x[11],
        1'b0,
        x[14],
        x[7],
        x[11],
        x[3:1],
        x[7:5],
        x[8],
        x[10],
        x[10],
        x[6],
        x[8],
        x[5:4],
        x[10],
        x[7],
        x[9],
        x[1],
        x[6],
        x[15],
        x[16],
        x[6],
        x[16],
        x[9:8],
        x[6],
        x[16],
        x[9],
        x[10],
        x[13],
        x[8],
        4'h0,
        x[6],
        x[10],
        x[3],
        x[7:6],
        x[16],
        x[3],
        x[11],
        1'b0,
        x[14],
        x[8],
        1'b0,
        x[10],
        x[6],
        x[9:8],
        x[8],
        x[6:5],
        x[10],
        x[4],
        x[16],
        x[10],
        x[15],
        x[9],
        x[4:3],
        x[11:10],
        x[4],
        1'b0,
        x[14],
        x[9],
        x[7:6],
        x[9:8],
        x[8],
        x[6:5],
        x[10],
        x[3:2],
        x[14],
        x[5],
        x[7:6],
        1'b0,
        x[4:3],
        1'b0,
        x[4],
        x[16],
        x[11],
        x[9],
        x[12],
        x[9],
        x[15],
        x[10],
        1'b0,
        x[7],
        x[9],
        x[1],
        x[6],
        x[15],
        x[16],
        x[6],
        x[16],
        x[5:1],
        x[6],
        x[10],
        x[4],
        x[15],
        x[9],
        x[15],
        x[16],
        x[12],
        x[14],
        x[14],
        x[16],
        8'h00
    };
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear_2 (
    input wire [16:0] x,
    output wire [255:0] y
);
    assign y = {
        x[5],
        x[5],
        x[11],
        x[2],
        x[6],
        x[10],
        x[8],
        x[1],
        x[4:0],
        x[4],
        x[6],
        x[2],
        x[2],
        x[8],
        x[0],
        x[2],
        x[10],
        x[11],
        x[3],
        x[14],
        x[0],
        x[3],
        x[7],
        x[11],
        x[3:2],
        x[9:8],
        x[0],
        x[5:4],
        x[10],
        x[2:1],
        x[14],
        x[0],
        x[2],
        x[5],
        x[5:4],
        x[4],
        x[2:1],
        x[1],
        x[6],
        x[2],
        x[12],
        x[3],
        x[8],
        x[5],
        x[3],
        x[8],
        x[0],
        x[3],
        x[4],
        x[13],
        x[1],
        x[3],
        x[0],
        x[1],
        x[9],
        x[2],
        x[5],
        x[2],
        x[5],
        x[5:4],
        x[4:3],
        x[14],
        x[1],
        x[9],
        x[15],
        x[5],
        x[0],
        x[16],
        x[3:0],
        x[4],
        x[4],
        x[2:1],
        x[8],
        x[3],
        x[1],
        x[15],
        x[6],
        x[8],
        x[8],
        x[4],
        x[2],
        x[8],
        x[0],
        x[2],
        x[10],
        x[11],
        x[3],
        x[14],
        x[2],
        x[9:8],
        x[5],
        x[0],
        x[2:0],
        x[6:5],
        x[2:0],
        x[6:4],
        x[10],
        x[11],
        x[3],
        x[14],
        x[1],
        x[9],
        x[15],
        x[5],
        x[6:5],
        x[2:0],
        x[6:4],
        x[2],
        x[9:8],
        x[5],
        x[0],
        x[2:0],
        x[2],
        x[8],
        x[0],
        x[2],
        x[10],
        x[11],
        x[3],
        x[14],
        x[8],
        x[3],
        x[1],
        x[15],
        x[6],
        x[8],
        x[8],
        x[4:0],
        x[4],
        x[4],
        x[2:1],
        x[3],
        x[14],
        x[1],
        x[9],
        x[15],
        x[5],
        x[0],
        x[16],
        x[9],
        x[2],
        x[5],
        x[2],
        x[5],
        x[5:4],
        x[4],
        x[0],
        x[3],
        x[4],
        x[13],
        x[1],
        x[3],
        x[0],
        x[1],
        x[6],
        x[2],
        x[12],
        x[3],
        x[8],
        x[5],
        x[3],
        x[8],
        x[2],
        x[5],
        x[5:4],
        x[4],
        x[2:1],
        x[1:0],
        x[5:4],
        x[10],
        x[2:1],
        x[14],
        x[0],
        x[0],
        x[3],
        x[7],
        x[11],
        x[3:2],
        x[9:8],
        x[2],
        x[8],
        x[0],
        x[2],
        x[10],
        x[11],
        x[3],
        x[14],
        x[4:0],
        x[4],
        x[6],
        x[2],
        x[5],
        x[5],
        x[11],
        x[2],
        x[6],
        x[10],
        x[8],
        x[1],
        x[7:0]
    };
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear (
    input wire [7:0] x,
    output wire [16:0] y
);
    assign y = {
        ^{x[7], x[5:4]},
        ^{x[6], x[3], x[1]},
        ^{x[2], x[0]},
        ^{x[6:5], x[2]},
        ^{x[4:3], x[1]},
        ^{x[7], x[0]},
        ^{x[5], x[3]},
        ^{x[4], x[2], x[0]},
        ^{x[7:6], x[1]},
        x
    };
endmodule

// Gives every frame the configured length.
module spacelink_tm_transmitter_framer (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire checking,
    output wire length_error,
    output wire will_offer
);
    wire room;
    wire offered;
    wire taken;
    wire generating;
    wire phases_step;
    wire phases_cut;
    wire phases_restart;
    wire phases_checking;
    wire phases_ending;
    wire [10:0] phases_index;
    wire padding_d;
    wire padding_q;
    wire dropping_d;
    wire dropping_q;
    wire error_d;
    wire error_q;
    reg [7:0] data_d;
    wire [7:0] data_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;
    reg full_d;
    wire full_q;
    wire unused = &{phases_index};

    assign s_axis_tready = dropping_q | (room & ~generating);
    assign m_axis_tdata = data_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign checking = check_q;
    assign length_error = error_q;
    assign will_offer = offered | ~room;
    assign room = ~full_q | m_axis_tready;
    assign offered = generating | (s_axis_tvalid & ~dropping_q);
    assign taken = s_axis_tvalid & room & ~generating & ~dropping_q;
    assign generating = phases_checking | padding_q;
    assign phases_step = offered & room;
    assign phases_cut = 1'b0;
    assign phases_restart = 1'b0;
    assign padding_d = (taken & ~phases_ending & s_axis_tlast) | (padding_q & ~(room & phases_ending));
    assign dropping_d = (taken & phases_ending & ~s_axis_tlast) | (dropping_q & ~(s_axis_tvalid & s_axis_tlast));
    assign error_d = taken & (s_axis_tlast ^ phases_ending);
    always @(*) begin
        data_d = data_q;
        if (room) begin
            data_d = s_axis_tdata;
            if (padding_q) begin
                data_d = 8'h00;
            end
        end
    end
    always @(*) begin
        check_d = check_q;
        if (room) begin
            check_d = phases_checking;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (room) begin
            last_d = phases_ending & phases_checking;
        end
    end
    always @(*) begin
        full_d = full_q;
        if (room) begin
            full_d = offered;
        end
    end

    spacelink_tm_transmitter_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .cut(phases_cut),
        .restart(phases_restart),
        .checking(phases_checking),
        .ending(phases_ending),
        .index(phases_index)
    );
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));
    spacelink_tm_transmitter_register #(.WIDTH(8)) u_data (.aclk(aclk), .aresetn(aresetn), .d(data_d), .q(data_q));
    spacelink_tm_transmitter_register #(.WIDTH(1)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tm_transmitter_register #(.WIDTH(1)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_tm_transmitter_phases (
    input wire aclk,
    input wire aresetn,
    input wire step,
    input wire cut,
    input wire restart,
    output wire checking,
    output wire ending,
    output wire [10:0] index
);
    wire turns;
    reg nearly;
    reg next_is_single;
    reg [10:0] count_d;
    wire [10:0] count_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;
    assign index = count_q;
    assign turns = last_q | cut;
    always @(*) begin
        if (checking) begin
            nearly = &{count_q[7], count_q[4:1]};
        end else begin
            nearly = &{count_q[10], count_q[6], count_q[4:3], count_q[0]};
        end
    end
    always @(*) begin
        next_is_single = 1'b0;
        if (~checking) begin
            next_is_single = 1'b0;
        end
    end
    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 11'h000;
        end else if (step) begin
            if (turns) begin
                count_d = 11'h000;
            end else begin
                count_d = count_q + 11'h001;
            end
        end
    end
    always @(*) begin
        check_d = check_q;
        if (restart) begin
            check_d = 1'b0;
        end else if (step) begin
            check_d = check_q ^ turns;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (restart) begin
            last_d = 1'b0;
        end else if (step) begin
            last_d = (turns & next_is_single) | (~turns & nearly);
        end
    end

    spacelink_tm_transmitter_register #(.WIDTH(11), .RESETS(1'b1), .VALUE(11'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h1)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Flip-flops, with a synchronous reset if RESETS is set.
module spacelink_tm_transmitter_register #(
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

// A shift register with no reset and no taps, so that it can become SRLs.
module spacelink_tm_transmitter_delay_line #(
    parameter WIDTH = 1,
    parameter DEPTH = 1
) (
    input wire aclk,
    input wire aresetn,
    input wire shift,
    input wire live,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    reg [WIDTH*DEPTH-1:0] state;
    wire [WIDTH*DEPTH-1:0] shifted;
    wire unused = &{aresetn, live};

    assign {q, shifted} = {state, d};
    always @(posedge aclk) if (shift) state <= shifted;
endmodule

// A memory with one write port and one read port. The read is registered if CLOCKED is set.
module spacelink_tm_transmitter_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1,
    parameter [0:0] CLOCKED = 1'b0
) (
    input wire aclk,
    input wire aresetn,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire read,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    wire unused = &{aresetn, read};

    generate
        if (CLOCKED && ADDRESS <= 6) begin : shallow
            (* ram_style = "distributed" *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
            reg [WIDTH-1:0] state_out;

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            always @(posedge aclk) if (read) state_out <= state[read_address];
            assign read_data = state_out;
        end
        if (CLOCKED && ADDRESS > 6) begin : deep
            // No core uses a word that it reads in the clock in which it writes it.
            (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
            reg [WIDTH-1:0] state_out;

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            always @(posedge aclk) if (read) state_out <= state[read_address];
            assign read_data = state_out;
        end
        if (!CLOCKED) begin : direct
            (* ram_style = "distributed" *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            assign read_data = state[read_address];
        end
    endgenerate
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
