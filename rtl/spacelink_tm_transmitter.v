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
    wire [7:0] halve_s_axis_tdata;
    wire halve_s_axis_tvalid;
    wire halve_s_axis_tready;
    wire halve_s_axis_tlast;
    wire [3:0] halve_m_axis_tdata;
    wire halve_m_axis_tvalid;
    wire halve_m_axis_tready;
    wire halve_m_axis_tlast;
    wire halve_ending;
    wire [3:0] skid_s_axis_tdata;
    wire skid_s_axis_tvalid;
    wire skid_s_axis_tready;
    wire skid_s_axis_tlast;
    wire [3:0] skid_m_axis_tdata;
    wire skid_m_axis_tvalid;
    wire skid_m_axis_tready;
    wire skid_m_axis_tlast;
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
    assign codeblock_m_axis_tready = halve_s_axis_tready;
    assign halve_s_axis_tdata = codeblock_m_axis_tdata;
    assign halve_s_axis_tvalid = codeblock_m_axis_tvalid;
    assign halve_s_axis_tlast = codeblock_m_axis_tlast;
    assign halve_m_axis_tready = skid_s_axis_tready;
    assign skid_s_axis_tdata = halve_m_axis_tdata;
    assign skid_s_axis_tvalid = halve_m_axis_tvalid;
    assign skid_s_axis_tlast = halve_m_axis_tlast;
    assign skid_m_axis_tready = randomizer_s_axis_tready;
    assign randomizer_s_axis_tdata = skid_m_axis_tdata;
    assign randomizer_s_axis_tvalid = skid_m_axis_tvalid;
    assign randomizer_s_axis_tlast = skid_m_axis_tlast;
    assign randomizer_m_axis_tready = marker_s_axis_tready;
    assign marker_s_axis_tdata = randomizer_m_axis_tdata;
    assign marker_s_axis_tvalid = randomizer_m_axis_tvalid;
    assign marker_s_axis_tlast = randomizer_m_axis_tlast;
    assign marker_m_axis_tready = cadu_s_axis_tready;
    assign cadu_s_axis_tdata = marker_m_axis_tdata;
    assign cadu_s_axis_tvalid = marker_m_axis_tvalid;
    assign cadu_s_axis_tlast = marker_m_axis_tlast;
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
    spacelink_tm_transmitter_pipe u_codeblock (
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
    spacelink_tm_transmitter_skid u_skid (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(skid_s_axis_tdata),
        .s_axis_tvalid(skid_s_axis_tvalid),
        .s_axis_tready(skid_s_axis_tready),
        .s_axis_tlast(skid_s_axis_tlast),
        .m_axis_tdata(skid_m_axis_tdata),
        .m_axis_tvalid(skid_m_axis_tvalid),
        .m_axis_tready(skid_m_axis_tready),
        .m_axis_tlast(skid_m_axis_tlast)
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
    spacelink_tm_transmitter_linear_5 u_to_output (.x(to_output_x), .y(to_output_y));
    spacelink_tm_transmitter_linear_6 u_to_memory_0 (.x(to_memory_0_x), .y(to_memory_0_y));
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear_6 (
    input wire [9:0] x,
    output wire [5:0] y
);
    wire unused = &{x[7:4]};

    assign y = {x[0], x[1], x[2], x[3], x[9:8]};
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear_5 (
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
    spacelink_tm_transmitter_linear_3 u_to_output (.x(to_output_x), .y(to_output_y));
    spacelink_tm_transmitter_linear_4 u_to_memory_0 (.x(to_memory_0_x), .y(to_memory_0_y));
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear_4 (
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
module spacelink_tm_transmitter_linear_3 (
    input wire [11:0] x,
    output wire [3:0] y
);
    wire unused = &{x[11:8]};

    assign y = {^x[4:3], ^{x[5], x[2]}, ^{x[6], x[1]}, ^{x[7], x[0]}};
endmodule

// A register in a stream's ready path.
module spacelink_tm_transmitter_skid (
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
    reg count_d;
    wire count_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;

    assign checking = 1'b0;
    assign ending = last_q;
    assign index = count_q;
    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 1'b0;
        end else if (step & (last_q | cut)) begin
            count_d = 1'b0;
        end else if (step) begin
            count_d = count_q + 1'b1;
        end
    end
    always @(*) begin
        check_d = check_q;
        if (restart) begin
            check_d = 1'b0;
        end else if (step & (last_q | cut)) begin
            check_d = 1'b0;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (restart) begin
            last_d = 1'b0;
        end else if (step & (last_q | cut)) begin
            last_d = 1'b0;
        end else if (step) begin
            last_d = 1'b1;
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
    wire step;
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
    wire lane_0_step;
    wire lane_0_live;
    wire lane_0_checking;
    wire [7:0] lane_0_data;
    wire [7:0] lane_0_symbol;
    reg live_d;
    wire live_q;

    assign s_axis_tready = framer_s_axis_tready;
    assign m_axis_tdata = lane_0_symbol;
    assign m_axis_tvalid = framer_m_axis_tvalid & live_q;
    assign m_axis_tlast = framer_m_axis_tlast;
    assign length_error = framer_length_error;
    assign step = framer_m_axis_tvalid & m_axis_tready;
    assign framer_s_axis_tdata = s_axis_tdata;
    assign framer_s_axis_tvalid = s_axis_tvalid;
    assign framer_s_axis_tlast = s_axis_tlast;
    assign framer_m_axis_tready = m_axis_tready;
    assign lane_0_step = step;
    assign lane_0_live = live_q;
    assign lane_0_checking = framer_checking;
    assign lane_0_data = framer_m_axis_tdata;
    always @(*) begin
        live_d = live_q;
        if (m_axis_tready & m_axis_tlast) begin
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
        .length_error(framer_length_error)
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
    reg [7:0] to_terms_x;
    wire [12:0] to_terms_y;
    reg [12:0] terms_d;
    wire [12:0] terms_q;
    wire [12:0] products_x;
    wire [255:0] products_y;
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
    assign remainder = {lower_q, 8'h00} ^ products_y;
    always @(*) begin
        if (checking) begin
            to_terms_x = 8'h00;
        end else begin
            to_terms_x = data ^ highest_q;
        end
    end
    always @(*) begin
        terms_d = terms_q;
        if (step) begin
            terms_d = to_terms_y;
        end
    end
    assign products_x = terms_q;
    assign lower_shift = step;
    assign lower_live = live;
    assign lower_d = remainder[247:0];
    assign highest_shift = step;
    assign highest_live = live;
    assign highest_d = remainder[255:248];

    spacelink_tm_transmitter_linear u_to_terms (.x(to_terms_x), .y(to_terms_y));
    spacelink_tm_transmitter_register #(.WIDTH(13), .RESETS(1'b1), .VALUE(13'h0)) u_terms (.aclk(aclk), .aresetn(aresetn), .d(terms_d), .q(terms_q));
    spacelink_tm_transmitter_linear_2 u_products (.x(products_x), .y(products_y));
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
    wire line_0_shift;
    wire line_0_live;
    wire [7:0] line_0_d;
    wire [7:0] line_0_q;

    assign q = line_0_q;
    assign line_0_shift = shift;
    assign line_0_live = live;
    assign line_0_d = d;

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
    wire unused = &{slot_0_checking, slot_0_ending};

    assign q = ring_0_read_data;
    assign ring_0_write = shift;
    assign ring_0_write_address = slot_0_index;
    assign ring_0_write_data = d;
    assign ring_0_read = live;
    assign ring_0_read_address = slot_0_index;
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
    reg [2:0] count_d;
    wire [2:0] count_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;

    assign checking = 1'b0;
    assign ending = last_q;
    assign index = count_q;
    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 3'h0;
        end else if (step & (last_q | cut)) begin
            count_d = 3'h0;
        end else if (step) begin
            count_d = count_q + 3'h1;
        end
    end
    always @(*) begin
        check_d = check_q;
        if (restart) begin
            check_d = 1'b0;
        end else if (step & (last_q | cut)) begin
            check_d = 1'b0;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (restart) begin
            last_d = 1'b0;
        end else if (step & (last_q | cut)) begin
            last_d = 1'b0;
        end else if (step) begin
            last_d = &count_q[1:0];
        end
    end

    spacelink_tm_transmitter_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear_2 (
    input wire [12:0] x,
    output wire [255:0] y
);
    assign y = {
        ^{x[8:7], x[0]},
        ^{x[10], x[7], x[2]},
        ^{x[8], x[5]},
        ^{x[9:8], x[3]},
        ^{x[10], x[8]},
        ^x[12:11],
        ^{x[9], x[7], x[4]},
        ^{x[10], x[1:0]},
        ^x[5:4],
        ^x[4:3],
        ^x[3:2],
        ^x[2:1],
        ^x[1:0],
        ^{x[7:6], x[4]},
        ^{x[6:5], x[3]},
        ^{x[5:4], x[2]},
        ^{x[9:8], x[4]},
        ^{x[9], x[0]},
        ^x[8:6],
        ^{x[7:6], x[2]},
        ^{x[12], x[6]},
        ^{x[10], x[7]},
        ^{x[12], x[8]},
        ^{x[10], x[2]},
        x[10],
        ^{x[7], x[3], x[0]},
        ^{x[10], x[5], x[2]},
        ^{x[12], x[10], x[3]},
        ^{x[9:8], x[5]},
        ^{x[11], x[6], x[0]},
        ^{x[11], x[5], x[3]},
        ^{x[7:6], x[1]},
        ^{x[8], x[3]},
        ^{x[7], x[5]},
        ^{x[6], x[4]},
        ^{x[5], x[3]},
        ^{x[4], x[2]},
        ^{x[3], x[1]},
        ^{x[2], x[0]},
        ^{x[9], x[7], x[2]},
        ^{x[10:9], x[5]},
        ^{x[8:7], x[3]},
        ^x[7:5],
        ^x[6:4],
        ^x[5:3],
        ^x[4:2],
        ^{x[11], x[0]},
        ^{x[11], x[3]},
        ^{x[6:5], x[3]},
        ^{x[5:4], x[2]},
        ^{x[4:3], x[1]},
        ^{x[11], x[1]},
        ^{x[9], x[7]},
        ^{x[11:10], x[2]},
        ^{x[9], x[3], x[1]},
        ^{x[8], x[4], x[2]},
        ^{x[9], x[7], x[2]},
        ^{x[9:8], x[2]},
        ^{x[11], x[9], x[2]},
        ^{x[11], x[5], x[0]},
        ^{x[9], x[6]},
        ^{x[10], x[8:7]},
        ^{x[12:11], x[6]},
        ^{x[8], x[3:2]},
        ^x[9:8],
        ^{x[9], x[3], x[0]},
        ^{x[11], x[5]},
        ^{x[10:9], x[5]},
        ^{x[8:7], x[3]},
        ^x[7:5],
        ^x[6:4],
        ^x[5:3],
        ^{x[12], x[8]},
        ^{x[10], x[2]},
        ^{x[8], x[6:5]},
        ^{x[7], x[4], x[2]},
        ^{x[6], x[3], x[1]},
        ^{x[5], x[2], x[0]},
        ^{x[8], x[5], x[3]},
        ^{x[10], x[0]},
        x[3:0],
        ^{x[10], x[6:5]},
        ^{x[10], x[3]},
        ^{x[11], x[7], x[1]},
        ^{x[9], x[7:6]},
        ^{x[8], x[4], x[2]},
        ^{x[11:10], x[4]},
        x[9],
        ^{x[8], x[4], x[0]},
        ^{x[12], x[9], x[3]},
        ^{x[8], x[2]},
        ^{x[10:9], x[6]},
        ^{x[9], x[2]},
        ^{x[9:8], x[4]},
        ^{x[9], x[0]},
        ^x[8:6],
        ^{x[7:6], x[2]},
        ^{x[12], x[6]},
        ^{x[10], x[7]},
        ^{x[12], x[8]},
        ^{x[10], x[2]},
        ^{x[8], x[2], x[0]},
        ^{x[9], x[5]},
        ^{x[8], x[0]},
        ^{x[12], x[9]},
        x[8],
        ^{x[7], x[5], x[2]},
        ^{x[6], x[4], x[1]},
        ^{x[5], x[3], x[0]},
        ^{x[9], x[7], x[1]},
        ^{x[8], x[6], x[4]},
        ^{x[7], x[3:2]},
        ^{x[6], x[2:1]},
        ^{x[12], x[0]},
        ^x[7:6],
        ^x[6:5],
        ^x[5:4],
        ^{x[12], x[6]},
        ^{x[10], x[7]},
        ^{x[12], x[8]},
        ^{x[10], x[2]},
        ^{x[8], x[6:5]},
        ^{x[7], x[4], x[2]},
        ^{x[6], x[3], x[1]},
        ^{x[5], x[2], x[0]},
        ^{x[9], x[7], x[1]},
        ^{x[8], x[6], x[4]},
        ^{x[7], x[3:2]},
        ^{x[6], x[2:1]},
        ^{x[12], x[0]},
        ^x[7:6],
        ^x[6:5],
        ^x[5:4],
        ^{x[8], x[2], x[0]},
        ^{x[9], x[5]},
        ^{x[8], x[0]},
        ^{x[12], x[9]},
        x[8],
        ^{x[7], x[5], x[2]},
        ^{x[6], x[4], x[1]},
        ^{x[5], x[3], x[0]},
        ^{x[9:8], x[4]},
        ^{x[9], x[0]},
        ^x[8:6],
        ^{x[7:6], x[2]},
        ^{x[12], x[6]},
        ^{x[10], x[7]},
        ^{x[12], x[8]},
        ^{x[10], x[2]},
        ^{x[8], x[4], x[2]},
        ^{x[11:10], x[4]},
        x[9],
        ^{x[8], x[4], x[0]},
        ^{x[12], x[9], x[3]},
        ^{x[8], x[2]},
        ^{x[10:9], x[6]},
        ^{x[9], x[2]},
        x[3:0],
        ^{x[10], x[6:5]},
        ^{x[10], x[3]},
        ^{x[11], x[7], x[1]},
        ^{x[9], x[7:6]},
        ^{x[12], x[8]},
        ^{x[10], x[2]},
        ^{x[8], x[6:5]},
        ^{x[7], x[4], x[2]},
        ^{x[6], x[3], x[1]},
        ^{x[5], x[2], x[0]},
        ^{x[8], x[5], x[3]},
        ^{x[10], x[0]},
        ^x[9:8],
        ^{x[9], x[3], x[0]},
        ^{x[11], x[5]},
        ^{x[10:9], x[5]},
        ^{x[8:7], x[3]},
        ^x[7:5],
        ^x[6:4],
        ^x[5:3],
        ^{x[9], x[7], x[2]},
        ^{x[9:8], x[2]},
        ^{x[11], x[9], x[2]},
        ^{x[11], x[5], x[0]},
        ^{x[9], x[6]},
        ^{x[10], x[8:7]},
        ^{x[12:11], x[6]},
        ^{x[8], x[3:2]},
        ^{x[6:5], x[3]},
        ^{x[5:4], x[2]},
        ^{x[4:3], x[1]},
        ^{x[11], x[1]},
        ^{x[9], x[7]},
        ^{x[11:10], x[2]},
        ^{x[9], x[3], x[1]},
        ^{x[8], x[4], x[2]},
        ^{x[10:9], x[5]},
        ^{x[8:7], x[3]},
        ^x[7:5],
        ^x[6:4],
        ^x[5:3],
        ^x[4:2],
        ^{x[11], x[0]},
        ^{x[11], x[3]},
        ^{x[8], x[3]},
        ^{x[7], x[5]},
        ^{x[6], x[4]},
        ^{x[5], x[3]},
        ^{x[4], x[2]},
        ^{x[3], x[1]},
        ^{x[2], x[0]},
        ^{x[9], x[7], x[2]},
        x[10],
        ^{x[7], x[3], x[0]},
        ^{x[10], x[5], x[2]},
        ^{x[12], x[10], x[3]},
        ^{x[9:8], x[5]},
        ^{x[11], x[6], x[0]},
        ^{x[11], x[5], x[3]},
        ^{x[7:6], x[1]},
        ^{x[9:8], x[4]},
        ^{x[9], x[0]},
        ^x[8:6],
        ^{x[7:6], x[2]},
        ^{x[12], x[6]},
        ^{x[10], x[7]},
        ^{x[12], x[8]},
        ^{x[10], x[2]},
        ^x[5:4],
        ^x[4:3],
        ^x[3:2],
        ^x[2:1],
        ^x[1:0],
        ^{x[7:6], x[4]},
        ^{x[6:5], x[3]},
        ^{x[5:4], x[2]},
        ^{x[8:7], x[0]},
        ^{x[10], x[7], x[2]},
        ^{x[8], x[5]},
        ^{x[9:8], x[3]},
        ^{x[10], x[8]},
        ^x[12:11],
        ^{x[9], x[7], x[4]},
        ^{x[10], x[1:0]},
        x[7:0]
    };
endmodule

// A linear map over GF(2).
module spacelink_tm_transmitter_linear (
    input wire [7:0] x,
    output wire [12:0] y
);
    assign y = {
        ^{x[5], x[1]},
        ^x[3:0],
        ^{x[7], x[5:4], x[0]},
        ^{x[6], x[4], x[2:0]},
        ^{x[7:5], x[3], x[1:0]},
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
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire checking,
    output wire length_error
);
    wire generating;
    wire phases_step;
    wire phases_cut;
    wire phases_restart;
    wire phases_checking;
    wire phases_ending;
    wire [10:0] phases_index;
    reg padding_d;
    wire padding_q;
    reg dropping_d;
    wire dropping_q;
    reg error_d;
    wire error_q;
    wire unused = &{phases_index};

    assign s_axis_tready = dropping_q | (m_axis_tready & ~generating);
    always @(*) begin
        m_axis_tdata = s_axis_tdata;
        if (padding_q) begin
            m_axis_tdata = 8'h00;
        end
    end
    assign m_axis_tvalid = generating | (s_axis_tvalid & ~dropping_q);
    assign m_axis_tlast = phases_ending & phases_checking;
    assign checking = phases_checking;
    assign length_error = error_q;
    assign generating = phases_checking | padding_q;
    assign phases_step = m_axis_tvalid & m_axis_tready;
    assign phases_cut = 1'b0;
    assign phases_restart = 1'b0;
    always @(*) begin
        padding_d = padding_q;
        if (s_axis_tvalid & s_axis_tready) begin
            if (~dropping_q) begin
                padding_d = s_axis_tlast;
            end
        end
        if (m_axis_tready & phases_ending) begin
            padding_d = 1'b0;
        end
    end
    always @(*) begin
        dropping_d = dropping_q;
        if (s_axis_tvalid & s_axis_tready) begin
            dropping_d = ~s_axis_tlast & (dropping_q | phases_ending);
        end
    end
    always @(*) begin
        error_d = 1'b0;
        if (s_axis_tvalid & s_axis_tready) begin
            if (~dropping_q) begin
                error_d = s_axis_tlast ^ phases_ending;
            end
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
    reg [10:0] count_d;
    wire [10:0] count_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;
    assign index = count_q;
    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 11'h000;
        end else if (step & (last_q | cut)) begin
            count_d = 11'h000;
        end else if (step) begin
            count_d = count_q + 11'h001;
        end
    end
    always @(*) begin
        check_d = check_q;
        if (restart) begin
            check_d = 1'b0;
        end else if (step & (last_q | cut)) begin
            check_d = ~checking;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (restart) begin
            last_d = 1'b0;
        end else if (step & (last_q | cut)) begin
            if (checking) begin
                last_d = 1'b0;
            end else begin
                last_d = 1'b0;
            end
        end else if (step) begin
            if (checking) begin
                last_d = &{count_q[7], count_q[4:1]};
            end else begin
                last_d = &{count_q[10], count_q[6], count_q[4:3], count_q[0]};
            end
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
        if (CLOCKED) begin : clocked
            // No core uses a word that it reads in the clock in which it writes it.
            (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
            reg [WIDTH-1:0] state_out;

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            always @(posedge aclk) if (read) state_out <= state[read_address];
            assign read_data = state_out;
        end else begin : direct
            (* ram_style = "distributed" *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            assign read_data = state[read_address];
        end
    endgenerate
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
