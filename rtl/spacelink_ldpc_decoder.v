// spacelink_ldpc_decoder: the ldpc_decoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Decodes consecutive LDPC codewords. The first symbol after reset starts a codeword.
// It implements CCSDS 231.0-B-3 4.2 and 4.5, and 231.1-O-1 section 2.
//
// Configuration:
//   --code ldpc128
//   --iterations 64
//   --ldpc-decoder compact
//   --tmr off
//
// Where it departs from AXI4-Stream:
//   `m_axis_tdata` is one bit, not whole octets.
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Decodes consecutive LDPC codewords. The first symbol after reset starts a codeword.
//
// The quantizer followed by the decoder, with the decoder's `hurry` and `clear` inputs tied low.
module spacelink_ldpc_decoder (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // A signed soft symbol. Positive means 1, and the nominal magnitude is 32.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [7:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    // The information bits of each codeword, whether or not decoding succeeded.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast,
    // Valid with `m_axis_tvalid`: high if the codeword was decoded.
    output wire success,
    // Valid with `m_axis_tvalid`: the number of iterations used.
    output wire [7:0] iterations
);
    // Ports of u_quantizer.
    wire [5:0] quantizer_value;

    // Converts a soft symbol to a sign and a 5-bit magnitude. The magnitude is the symbol's absolute value divided by
    // 4, rounded to the nearest integer with halves away from zero, and saturated at 31.
    spacelink_ldpc_decoder_quantizer u_quantizer (
        .symbol(s_axis_tdata),
        .value(quantizer_value)
    );

    // Decodes an LDPC codeword by layered, self-corrected min-sum (CCSDS 231.0-B-3 4.5). The decoder loads the
    // codeword, iterates until it converges or reaches the iteration limit, and then outputs the information bits. It
    // has converged when, for a whole iteration, no parity check fails and no total changes sign or is zero.
    spacelink_ldpc_decoder_min_sum u_decoder (
        .aclk(aclk),
        .aresetn(aresetn),
        .value(quantizer_value),
        .valid(s_axis_tvalid),
        .ready(s_axis_tready),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast),
        .success(success),
        .iterations(iterations)
    );
endmodule

// Converts a soft symbol to a sign and a 5-bit magnitude. The magnitude is the symbol's absolute value divided by 4,
// rounded to the nearest integer with halves away from zero, and saturated at 31.
module spacelink_ldpc_decoder_quantizer (
    // A soft symbol, in two's complement.
    input wire [7:0] symbol,
    // The quantized symbol. Bit 5 is the sign, set for negative, and bits 4 to 0 are the magnitude.
    output wire [5:0] value
);
    // The symbol if it is not negative, and its ones' complement if it is negative.
    reg [7:0] folded;
    // High if the rounded magnitude, before saturation, is one more than `folded` / 4 rounded down.
    reg rounds_up;
    // The rounded and saturated magnitude.
    reg [4:0] magnitude;

    always @(*) begin
        if (symbol[7]) begin
            folded = ~symbol;
            rounds_up = ~(&symbol[1:0]);
        end else begin
            folded = symbol;
            rounds_up = symbol[1];
        end
    end

    always @(*) begin
        magnitude = folded[6:2];
        if (rounds_up & ~(&folded[6:2])) begin
            magnitude = magnitude + 5'd1;
        end
    end

    assign value = {symbol[7], magnitude};

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{folded[1:0], folded[7]};
endmodule

// Decodes an LDPC codeword by layered, self-corrected min-sum (CCSDS 231.0-B-3 4.5). The decoder loads the codeword,
// iterates until it converges or reaches the iteration limit, and then outputs the information bits. It has converged
// when, for a whole iteration, no parity check fails and no total changes sign or is zero.
//
// A total is the a posteriori LLR of a codeword bit, and an edge is a one in the parity-check matrix. Each edge passes
// through a pipeline. Its address is ready in stage 0, its total reaches the check node in stage 2, its new message is
// written in stage 13, and its new total is written in stage 14. The next group of rows reads the same codeword bit at
// least 15 cycles after stage 0, because the index of a column within a row differs by at most one between layers.
module spacelink_ldpc_decoder_min_sum (
    input wire aclk,
    input wire aresetn,
    // A channel value. Bit 5 is the sign, set for negative, and bits 4 to 0 are the magnitude.
    input wire [5:0] value,
    // High when `value` holds a channel value.
    input wire valid,
    // High when the decoder can accept a channel value.
    output wire ready,
    // The information bits.
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // Valid while `m_axis` outputs the bits of a codeword: high if decoding converged.
    output wire success,
    // The number of iterations completed on the current codeword.
    output wire [7:0] iterations
);
    // The maximum number of iterations for one codeword.
    localparam [6:0] MOST_ITERATIONS = 7'd64;
    // The index of the last edge of an iteration.
    localparam [8:0] LAST_NUMBER = 9'd511;
    // Bit numbers, from the least significant.
    localparam SIGN = 5;
    localparam TOTAL_SIGN = 8;

    // High for one cycle when an iteration ends and the decoder continues with another.
    wire again;
    // High unless `m_axis` is stalled.
    wire advance;
    // High when a channel value is accepted.
    wire take;
    // High when the read of an information bit for the output starts.
    wire send;
    // The channel value in `loaded`, converted to two's complement.
    reg [8:0] channel;
    // High if no further iteration is allowed: `hurry` is high, or the iteration limit is reached.
    wire limit_reached;
    // Counts the channel values that are loaded, and then the information bits that are output.
    wire phases_step;
    wire phases_checking;
    wire phases_ending;
    wire [6:0] phases_index;
    // Ports of u_schedule.
    wire schedule_valid;
    wire [8:0] schedule_number;
    wire [6:0] schedule_variable;
    // Ports of u_totals.
    wire totals_read;
    wire [8:0] totals_read_data_0;
    wire totals_write;
    reg [8:0] totals_write_data_0;
    // The stored messages of each edge. A word has one octet for each lane.
    wire messages_write;
    wire messages_read;
    wire [7:0] messages_read_data;
    // Ports of u_lane_0.
    wire lane_0_gathering;
    wire [7:0] lane_0_new_memory;
    wire [8:0] lane_0_new_total;
    wire lane_0_unconverged;
    // High while the decoder iterates.
    reg running_d;
    wire running_q;
    // High until the first iteration has read all its edges. The message RAM holds nothing for this codeword yet, so it
    // is not read.
    reg first_d;
    wire first_q;
    // The number of iterations completed on the current codeword.
    reg [6:0] count_d;
    wire [6:0] count_q;
    // High if, in this iteration, a parity check failed or a total changed sign or was zero.
    reg unconverged_d;
    wire unconverged_q;
    // High for one cycle after an iteration, when `unconverged` covers all its edges.
    wire iteration_ended_q;
    // High if a channel value was accepted in the previous cycle.
    wire loading_q;
    // The channel value that was accepted in the previous cycle. Valid while `loading` is high.
    wire [5:0] loaded_q;
    // One flag for each of pipeline stages 0 to 2: the stage holds an information bit for the output.
    reg [2:0] sending_d;
    wire [2:0] sending_q;
    // One flag for each of pipeline stages 0 to 2: the stage holds the last information bit of the codeword.
    reg [2:0] sending_last_d;
    wire [2:0] sending_last_q;
    // The index of the codeword bit whose total is read.
    reg [6:0] read_bit_d;
    wire [6:0] read_bit_q;
    // The read address of the message RAM: the index of the edge within the iteration.
    wire [8:0] read_number_q;
    // One flag for each of pipeline stages 0 to 14: the stage holds an edge.
    reg [14:0] edges_d;
    wire [14:0] edges_q;
    // High if the message RAM was read in the previous cycle. It is not read in the first iteration.
    wire messages_valid_q;
    // The stored messages of the edge in pipeline stage 2, one octet for each lane. Zero in the first iteration.
    reg [7:0] memory_d;
    wire [7:0] memory_q;
    // The index within its row, 0 to 7, of the edge in pipeline stage 4.
    reg [2:0] gather_place_d;
    wire [2:0] gather_place_q;
    // The index within its row, 0 to 7, of the edge in pipeline stage 12.
    reg [2:0] scatter_place_d;
    wire [2:0] scatter_place_q;
    // Delays the index of each edge's codeword bit from the read of its total to the write.
    wire [6:0] bit_index_delay_q;
    // The index of the codeword bit whose total is written.
    reg [6:0] write_bit_d;
    wire [6:0] write_bit_q;
    // The write address of the message RAM: the index of the edge within the iteration.
    reg [8:0] write_number_d;
    wire [8:0] write_number_q;
    // High when the last edge of an iteration is in pipeline stage 14.
    wire iteration_ends_d;
    wire iteration_ends_q;

    // Load the channel values, and output the information bits.
    assign ready = ~phases_checking & ~(|sending_q);
    assign take = valid & ready;
    assign advance = ~sending_q[2] | m_axis_tready;
    assign send = phases_checking & ~running_q & advance;
    assign phases_step = take | send;

    always @(*) begin
        sending_d = sending_q;
        sending_last_d = sending_last_q;
        if (advance) begin
            sending_d = {sending_q[1:0], send};
            sending_last_d = {sending_last_q[1:0], phases_ending};
        end
    end

    assign m_axis_tdata = ~totals_read_data_0[TOTAL_SIGN];
    assign m_axis_tvalid = sending_q[2];
    assign m_axis_tlast = sending_last_q[2];
    assign success = ~unconverged_q;
    assign iterations = {1'b0, count_q};

    always @(*) begin
        read_bit_d = read_bit_q;
        // The read and write addresses of the edges in the pipeline.
        if (running_q) begin
            read_bit_d = schedule_variable;
            edges_d = {edges_q[13:0], schedule_valid};
            write_bit_d = bit_index_delay_q;
            gather_place_d = gather_place_q + {2'd0, edges_q[4]};
            scatter_place_d = scatter_place_q + {2'd0, edges_q[12]};
            write_number_d = write_number_q + {8'd0, edges_q[13]};
        end else begin
            if (advance) begin
                read_bit_d = phases_index;
            end
            edges_d = 15'd0;
            write_bit_d = phases_index;
            gather_place_d = 3'd0;
            scatter_place_d = 3'd0;
            write_number_d = 9'd0;
        end
    end

    assign totals_read = edges_q[0] | sending_q[0];
    assign totals_write = loading_q | edges_q[14];
    assign messages_read = edges_q[0] & ~first_q;
    assign messages_write = edges_q[13];

    always @(*) begin
        memory_d = 8'd0;
        if (messages_valid_q) begin
            memory_d = messages_read_data;
        end
    end

    assign lane_0_gathering = edges_q[4];

    always @(*) begin
        channel = {4'd0, loaded_q[4:0]};
        if (loaded_q[SIGN]) begin
            channel = ~channel + 9'd1;
        end
    end

    always @(*) begin
        totals_write_data_0 = lane_0_new_total;
        if (loading_q) begin
            totals_write_data_0 = channel;
        end
    end

    // When the result of an iteration is known, the next iteration has already started, but it has written nothing yet.
    assign iteration_ends_d = edges_q[13] & (write_number_q == LAST_NUMBER);

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign limit_reached = (count_q & MOST_ITERATIONS) == MOST_ITERATIONS;
    assign again = iteration_ended_q & running_q & unconverged_q & ~limit_reached;

    always @(*) begin
        running_d = running_q;
        if (~phases_checking) begin
            running_d = take & phases_ending;
        end else if (iteration_ended_q) begin
            running_d = again;
        end
    end

    always @(*) begin
        first_d = first_q;
        count_d = count_q;
        unconverged_d = unconverged_q;
        if (loading_q) begin
            first_d = 1'b1;
            count_d = 7'd0;
            unconverged_d = 1'b0;
        end else begin
            if (edges_q[0] & (read_number_q == LAST_NUMBER)) begin
                first_d = 1'b0;
            end
            if (iteration_ends_q) begin
                count_d = count_q + 7'd1;
            end
            if (edges_q[14]) begin
                unconverged_d = unconverged_q | lane_0_unconverged;
            end else if (iteration_ended_q & ~limit_reached) begin
                unconverged_d = 1'b0;
            end
        end
    end

    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_running (.aclk(aclk), .aresetn(aresetn), .d(running_d), .q(running_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_first (.aclk(aclk), .aresetn(aresetn), .d(first_d), .q(first_q));
    spacelink_ldpc_decoder_register #(.WIDTH(7), .RESET(7'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_unconverged (.aclk(aclk), .aresetn(aresetn), .d(unconverged_d), .q(unconverged_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_iteration_ended (.aclk(aclk), .aresetn(aresetn), .d(iteration_ends_q), .q(iteration_ended_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_loading (.aclk(aclk), .aresetn(aresetn), .d(take), .q(loading_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(6)) u_loaded (.aclk(aclk), .d(value), .q(loaded_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_sending (.aclk(aclk), .aresetn(aresetn), .d(sending_d), .q(sending_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_sending_last (.aclk(aclk), .aresetn(aresetn), .d(sending_last_d), .q(sending_last_q));
    spacelink_ldpc_decoder_register #(.WIDTH(7), .RESET(7'h0))
        u_read_bit (.aclk(aclk), .aresetn(aresetn), .d(read_bit_d), .q(read_bit_q));
    spacelink_ldpc_decoder_register #(.WIDTH(9), .RESET(9'h0))
        u_read_number (.aclk(aclk), .aresetn(aresetn), .d(schedule_number), .q(read_number_q));
    spacelink_ldpc_decoder_register #(.WIDTH(15), .RESET(15'h0))
        u_edges (.aclk(aclk), .aresetn(aresetn), .d(edges_d), .q(edges_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_messages_valid (.aclk(aclk), .aresetn(aresetn), .d(messages_read), .q(messages_valid_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(8)) u_memory (.aclk(aclk), .d(memory_d), .q(memory_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_gather_place (.aclk(aclk), .aresetn(aresetn), .d(gather_place_d), .q(gather_place_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_scatter_place (.aclk(aclk), .aresetn(aresetn), .d(scatter_place_d), .q(scatter_place_q));
    spacelink_ldpc_decoder_register #(.WIDTH(7), .RESET(7'h0))
        u_write_bit (.aclk(aclk), .aresetn(aresetn), .d(write_bit_d), .q(write_bit_q));
    spacelink_ldpc_decoder_register #(.WIDTH(9), .RESET(9'h0))
        u_write_number (.aclk(aclk), .aresetn(aresetn), .d(write_number_d), .q(write_number_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_iteration_ends (.aclk(aclk), .aresetn(aresetn), .d(iteration_ends_d), .q(iteration_ends_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_ldpc_decoder_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .checking(phases_checking),
        .ending(phases_ending),
        .index(phases_index)
    );

    // Steps through the parity-check matrix (CCSDS 231.0-B-3 4.2), and outputs one edge (a one of the matrix) in each
    // cycle that is not idle.
    spacelink_ldpc_decoder_schedule u_schedule (
        .aclk(aclk),
        .aresetn(aresetn),
        .running(running_q),
        .valid(schedule_valid),
        .number(schedule_number),
        .variable(schedule_variable)
    );

    // Stores the total (the a posteriori LLR) of each codeword bit, in one RAM bank for each lane.
    spacelink_ldpc_decoder_totals u_totals (
        .aclk(aclk),
        .advance(advance),
        .read(totals_read),
        .read_bit(read_bit_q),
        .read_data_0(totals_read_data_0),
        .write(totals_write),
        .write_bit(write_bit_q),
        .write_data_0(totals_write_data_0)
    );

    spacelink_ldpc_decoder_block_ram #(.WIDTH(8), .ADDRESS(9)) u_messages (
        .aclk(aclk),
        .write(messages_write),
        .write_address(write_number_q),
        .write_data(lane_0_new_memory),
        .read(messages_read),
        .read_address(read_number_q),
        .read_data(messages_read_data)
    );

    // Runs the self-corrected min-sum update on one row of the parity-check matrix at a time.
    spacelink_ldpc_decoder_check_node u_lane_0 (
        .aclk(aclk),
        .total(totals_read_data_0),
        .memory(memory_q),
        .gather_place(gather_place_q),
        .scatter_place(scatter_place_q),
        .gathering(lane_0_gathering),
        .new_memory(lane_0_new_memory),
        .new_total(lane_0_new_total),
        .unconverged(lane_0_unconverged)
    );

    spacelink_ldpc_decoder_delay_line #(.WIDTH(7), .DEPTH(13)) u_bit_index_delay (
        .aclk(aclk),
        .shift(1'b1),
        .d(read_bit_q),
        .q(bit_index_delay_q)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_ldpc_decoder_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High during the check phase.
    output wire checking,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [6:0] index
);
    // The count at the last step but one of the data phase.
    localparam [6:0] DATA_PENULTIMATE = 7'd126;
    // The count at the last step but one of the check phase.
    localparam [6:0] CHECK_PENULTIMATE = 7'd62;

    // High if the next step is the last but one of its phase.
    reg is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [6:0] count_d;
    wire [6:0] count_q;
    // High during the check phase.
    reg check_d;
    wire check_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;
    assign index = count_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        if (checking) begin
            is_penultimate = (count_q & CHECK_PENULTIMATE) == CHECK_PENULTIMATE;
        end else begin
            is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;
        end
    end

    always @(*) begin
        check_d = check_q;
        last_d = last_q;
        if (step) begin
            check_d = check_q ^ last_q;
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step & last_q) begin
            count_d = 7'd0;
        end else if (step) begin
            count_d = count_q + 7'd1;
        end
    end

    spacelink_ldpc_decoder_register #(.WIDTH(7), .RESET(7'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Steps through the parity-check matrix (CCSDS 231.0-B-3 4.2), and outputs one edge (a one of the matrix) in each cycle
// that is not idle.
//
// A layer is one row of circulants. Its rows are divided into groups, and no two rows of a group check the same
// codeword bit. A row takes eight cycles. Eight idle cycles follow each group, so that its results are written before
// the next group reads them.
module spacelink_ldpc_decoder_schedule (
    input wire aclk,
    input wire aresetn,
    // High while the decoder iterates. While it is low, the schedule returns to the first edge.
    input wire running,
    // High when `number` and `variable` describe an edge.
    output wire valid,
    // The index of the edge within the iteration. The low three bits are its index within its row.
    output wire [8:0] number,
    // The index of the codeword bit that the first lane's edge connects to.
    output wire [6:0] variable
);
    // The block column of each edge's circulant (CCSDS 231.0-B-3 4.2.2, or 231.1-O-1 2.2.2 for the (256,128) code).
    // There is one octet for each of the eight edges in a row of each layer, with the first in the lowest bits.
    localparam [255:0] COLUMNS = 256'h0605040303020100070504030202010007060403020101000706050302010000;
    // The cyclic shift of each edge's circulant (CCSDS 231.0-B-3 4.2.2, or 231.1-O-1 2.2.2 for the (256,128) code).
    // There is one octet for each of the eight edges in a row of each layer, with the first in the lowest bits.
    localparam [255:0] SHIFTS = 256'h00010E0D0009010003000B0E0F00010407000001000F0006000D00060E020700;

    // The row of the issued edge within its layer.
    wire [3:0] row;
    // The index of the current edge in the tables of block columns and shifts: 8 * layer + the edge's index within its
    // row.
    wire [4:0] entry;
    // The number of edges issued so far in this iteration.
    reg [8:0] count_d;
    wire [8:0] count_q;
    // Counts the eight idle cycles after a group. Bit 3 is high during those cycles.
    reg [3:0] idle_count_d;
    wire [3:0] idle_count_q;
    // High if an edge was issued in the previous cycle.
    wire issued_d;
    wire issued_q;
    // The index of the edge that was issued in the previous cycle. Valid while `issued` is high.
    wire [8:0] issued_number_q;
    // The block column, 0 to 7, of the issued edge's circulant.
    wire [2:0] column_d;
    wire [2:0] column_q;
    // The cyclic shift of the issued edge's circulant.
    wire [3:0] shift_d;
    wire [3:0] shift_q;

    always @(*) begin
        count_d = count_q;
        if (~running) begin
            count_d = 9'd0;
            idle_count_d = 4'd0;
        end else if (idle_count_q[3]) begin
            idle_count_d = idle_count_q + 4'd1;
        end else begin
            count_d = count_q + 9'd1;
            idle_count_d = {&count_q[5:0], 3'd0};
        end
    end

    assign entry = {count_q[8:7], count_q[2:0]};
    assign issued_d = running & ~idle_count_q[3];
    assign column_d = COLUMNS[{entry, 3'd0} +: 3];
    assign shift_d = SHIFTS[{entry, 3'd0} +: 4];
    assign row = {issued_number_q[5:3], issued_number_q[6]};
    assign valid = issued_q;
    assign number = issued_number_q;
    assign variable = {column_q, row + shift_q};

    spacelink_ldpc_decoder_register #(.WIDTH(9), .RESET(9'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_ldpc_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_idle_count (.aclk(aclk), .aresetn(aresetn), .d(idle_count_d), .q(idle_count_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_issued (.aclk(aclk), .aresetn(aresetn), .d(issued_d), .q(issued_q));
    spacelink_ldpc_decoder_register #(.WIDTH(9), .RESET(9'h0))
        u_issued_number (.aclk(aclk), .aresetn(aresetn), .d(count_q), .q(issued_number_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_column (.aclk(aclk), .aresetn(aresetn), .d(column_d), .q(column_q));
    spacelink_ldpc_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_shift (.aclk(aclk), .aresetn(aresetn), .d(shift_d), .q(shift_q));
endmodule

// Stores the total (the a posteriori LLR) of each codeword bit, in one RAM bank for each lane.
//
// In an access, lane i uses the bit that is i * M / lanes positions after the first lane's bit, modulo M, within the
// same circulant of size M. The lanes therefore always use different banks, and all use the same address.
module spacelink_ldpc_decoder_totals (
    input wire aclk,
    // The clock enable of the read pipeline. The read data is valid after two enabled cycles.
    input wire advance,
    // Reads a total for each lane.
    input wire read,
    // The index of the codeword bit that the first lane reads.
    input wire [6:0] read_bit,
    // The total that each lane has read.
    output wire [8:0] read_data_0,
    // Writes the total of the first lane.
    input wire write,
    // The index of the codeword bit that the first lane writes.
    input wire [6:0] write_bit,
    // The total that each lane writes.
    input wire [8:0] write_data_0
);
    // A bank of totals.
    wire bank_0_read;
    wire [8:0] bank_0_read_data;
    // Ports of u_from_banks.
    wire [8:0] from_banks_y_0;
    // Ports of u_to_banks.
    wire [8:0] to_banks_y_0;
    // The totals that were read, rotated from bank order into lane order.
    reg [8:0] fetched_0_d;
    wire [8:0] fetched_0_q;

    assign bank_0_read = read & advance;

    always @(*) begin
        fetched_0_d = fetched_0_q;
        if (advance) begin
            fetched_0_d = from_banks_y_0;
        end
    end

    assign read_data_0 = fetched_0_q;

    spacelink_ldpc_decoder_data_register #(.WIDTH(9)) u_fetched_0 (.aclk(aclk), .d(fetched_0_d), .q(fetched_0_q));

    spacelink_ldpc_decoder_block_ram #(.WIDTH(9), .ADDRESS(7)) u_bank_0 (
        .aclk(aclk),
        .write(write),
        .write_address(write_bit),
        .write_data(to_banks_y_0),
        .read(bank_0_read),
        .read_address(read_bit),
        .read_data(bank_0_read_data)
    );

    // A barrel rotator across the lanes: output `i` is input `i + amount`, modulo the number of lanes.
    spacelink_ldpc_decoder_rotator u_from_banks (
        .x_0(bank_0_read_data),
        .y_0(from_banks_y_0)
    );

    // A barrel rotator across the lanes: output `i` is input `i + amount`, modulo the number of lanes.
    spacelink_ldpc_decoder_rotator u_to_banks (
        .x_0(write_data_0),
        .y_0(to_banks_y_0)
    );
endmodule

// A barrel rotator across the lanes: output `i` is input `i + amount`, modulo the number of lanes.
module spacelink_ldpc_decoder_rotator (
    // The input of each lane.
    input wire [8:0] x_0,
    // The output of each lane.
    output wire [8:0] y_0
);
    assign y_0 = x_0;
endmodule

// Runs the self-corrected min-sum update on one row of the parity-check matrix at a time.
//
// A row has eight edges, one for each codeword bit that it checks. The node takes the total of one of these bits in
// each cycle, and outputs the updated total twelve cycles later. The node cannot be stalled: the eight edges of a row
// must be input in eight consecutive cycles. The next row may follow at once, or after a gap.
//
// A total is a bit's a posteriori log-likelihood ratio (LLR), in nine bits of two's complement. A positive total means
// that the bit is 1, so a sign bit of 1 means that the bit is 0. A total is the bit's channel value plus one message
// from each of its at most five checks, and each of these has a magnitude of at most 31. So no total or extrinsic LLR
// exceeds 186 in magnitude, and the sums need no saturation.
//
// The variable-to-check message of an edge is its extrinsic LLR: the total minus this check's previous message.
// Self-correction erases that message (sets it to zero) if its sign has changed since the previous iteration.
//
// Each edge has one octet of state, which the decoder stores from one iteration to the next. Bits 5 to 0 are the
// previous check-to-variable message, in two's complement. Bit 7 is high if the previous variable-to-check message was
// not zero after any erasure, so an erased message gives a low bit. Bit 6 is the sign of that message, and matters only
// if bit 7 is high.
module spacelink_ldpc_decoder_check_node (
    input wire aclk,
    // The total (a posteriori LLR) of the input edge's codeword bit.
    input wire [8:0] total,
    // The stored state of the input edge, in the same cycle as `total`. In the first iteration on a codeword, the
    // decoder supplies zero, so that nothing is subtracted from the total and no message is erased.
    input wire [7:0] memory,
    // The index within its row, 0 to 7, of the edge that was input two cycles ago.
    input wire [2:0] gather_place,
    // The index within its row, 0 to 7, of the edge that was input ten cycles ago.
    input wire [2:0] scatter_place,
    // High if an edge was input two cycles ago.
    input wire gathering,
    // The updated state of an edge: one octet, in the same format as `memory`. Valid one cycle before that edge's
    // `new_total`.
    output wire [7:0] new_memory,
    // The updated total of the codeword bit of the edge that was input twelve cycles ago.
    output wire [8:0] new_total,
    // Valid with `new_total`: high if the row's totals failed the parity check before the update, if `new_total` has a
    // different sign from the total that was input for this edge, or if `new_total` is zero.
    output wire unconverged
);
    // Bit numbers, from the least significant.
    localparam TOTAL_SIGN = 8;

    // High if the variable-to-check message is kept: it is not zero, and the previous iteration's message was zero or
    // had the same sign. Otherwise the message is erased (set to zero).
    wire kept;
    // The magnitude of the extrinsic LLR.
    reg [8:0] absolute;
    // The smallest magnitude of the row, including the current edge.
    reg [4:0] next_min1;
    // The second smallest magnitude of the row, including the current edge.
    reg [4:0] next_min2;
    // The index of the edge with the smallest magnitude, including the current edge.
    reg [2:0] next_min1_index;
    // The smallest magnitude among the other seven edges of the row.
    reg [5:0] min_of_others;
    // The extrinsic LLR: the total minus the previous message from this check.
    wire [8:0] extrinsic_d;
    wire [8:0] extrinsic_q;
    // Bit 2 is the sign of the total. Bit 1 is high if the previous variable-to-check message was not zero, and bit 0
    // is the sign of that message.
    wire [2:0] history_d;
    wire [2:0] history_q;
    // The magnitude of the variable-to-check message, saturated at 31. Zero if the message is erased.
    reg [4:0] magnitude_d;
    wire [4:0] magnitude_q;
    // Bit 0 is the sign of the extrinsic LLR, and bit 1 is the sign of the total.
    wire [1:0] signs_d;
    wire [1:0] signs_q;
    // The smallest message magnitude in the current row so far.
    reg [4:0] min1_d;
    wire [4:0] min1_q;
    // The second smallest message magnitude in the current row so far.
    reg [4:0] min2_d;
    wire [4:0] min2_q;
    // The index within the row of the edge with the smallest magnitude so far.
    reg [2:0] min1_index_d;
    wire [2:0] min1_index_q;
    // The XOR of `signs` over the edges of the current row so far.
    reg [1:0] parities_d;
    wire [1:0] parities_q;
    // The smallest message magnitude of the most recent complete row.
    reg [4:0] row_min1_d;
    wire [4:0] row_min1_q;
    // The second smallest message magnitude of the most recent complete row.
    reg [4:0] row_min2_d;
    wire [4:0] row_min2_q;
    // The index of the edge with the smallest magnitude in the most recent complete row.
    reg [2:0] row_min1_index_d;
    wire [2:0] row_min1_index_q;
    // The XOR of `signs` over the most recent complete row. Bit 0 covers the extrinsic LLRs, and bit 1 the totals.
    reg [1:0] row_parities_d;
    wire [1:0] row_parities_q;
    // Delays each edge until its row is complete. Bits 8 to 0 are the extrinsic LLR, bit 9 is the sign of the total,
    // and bit 10 is high if the variable-to-check message was kept rather than erased.
    wire [10:0] edge_delay_d;
    wire [10:0] edge_delay_q;
    // The output of `edge_delay`, one cycle later.
    wire [10:0] delayed_edge_q;
    // The new check-to-variable message, in two's complement.
    reg [5:0] message_d;
    wire [5:0] message_q;
    // High if the signs of the row's totals, before the update, did not satisfy the parity check.
    wire failed_d;
    wire failed_q;
    // The updated total: the extrinsic LLR plus the new check-to-variable message.
    wire [8:0] sum_d;
    wire [8:0] sum_q;
    // Bit 1 is high if the row's parity check failed. Bit 0 is the sign of the total before the update.
    wire [1:0] before_d;
    wire [1:0] before_q;

    // Cycle 0: subtract the previous message from this check.
    assign extrinsic_d = total - {memory[5], memory[5], memory[5], memory[5:0]};
    assign history_d = {total[TOTAL_SIGN], memory[7:6]};

    // Cycle 1: take the magnitude and saturate it, or erase the message if its sign has changed.
    assign kept = (|extrinsic_q) & (~history_q[1] | (history_q[0] == extrinsic_q[TOTAL_SIGN]));

    always @(*) begin
        absolute = extrinsic_q;
        if (extrinsic_q[TOTAL_SIGN]) begin
            absolute = ~extrinsic_q + 9'd1;
        end
    end

    always @(*) begin
        if (~kept) begin
            magnitude_d = 5'd0;
        end else if (|absolute[7:5]) begin
            magnitude_d = 5'd31;
        end else begin
            magnitude_d = absolute[4:0];
        end
    end

    assign signs_d = {history_q[2], extrinsic_q[8]};
    assign edge_delay_d = {kept, history_q[2], extrinsic_q};

    always @(*) begin
        // Cycle 2: find the two smallest magnitudes of the row.
        next_min1 = min1_q;
        next_min2 = min2_q;
        next_min1_index = min1_index_q;
        if (magnitude_q < min1_q) begin
            next_min1 = magnitude_q;
            next_min2 = min1_q;
            next_min1_index = gather_place;
        end else if (magnitude_q < min2_q) begin
            next_min2 = magnitude_q;
        end
    end

    always @(*) begin
        row_min1_d = row_min1_q;
        row_min2_d = row_min2_q;
        row_min1_index_d = row_min1_index_q;
        row_parities_d = row_parities_q;
        if (&gather_place) begin
            row_min1_d = next_min1;
            row_min2_d = next_min2;
            row_min1_index_d = next_min1_index;
            row_parities_d = parities_q ^ signs_q;
        end
    end

    always @(*) begin
        if ((&gather_place) | ~gathering) begin
            min1_d = 5'd31;
            min2_d = 5'd31;
            min1_index_d = 3'd0;
            parities_d = 2'd0;
        end else begin
            min1_d = next_min1;
            min2_d = next_min2;
            min1_index_d = next_min1_index;
            parities_d = parities_q ^ signs_q;
        end
    end

    always @(*) begin
        // Cycle 10: the new message is the smallest magnitude of the other edges, with the product of their signs.
        min_of_others = {1'b0, row_min1_q};
        if (scatter_place == row_min1_index_q) begin
            min_of_others = {1'b0, row_min2_q};
        end
    end

    always @(*) begin
        message_d = min_of_others;
        if (row_parities_q[0] ^ edge_delay_q[TOTAL_SIGN]) begin
            message_d = ~min_of_others + 6'd1;
        end
    end

    assign failed_d = row_parities_q[1];

    // Cycle 11: add the new message to the extrinsic LLR.
    assign new_memory = {delayed_edge_q[10], delayed_edge_q[TOTAL_SIGN], message_q};
    assign sum_d = delayed_edge_q[8:0] + {message_q[5], message_q[5], message_q[5], message_q};
    assign before_d = {failed_q, delayed_edge_q[9]};
    assign new_total = sum_q;
    assign unconverged = before_q[1] | (before_q[0] ^ sum_q[TOTAL_SIGN]) | ~(|sum_q);

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{absolute[8]};

    spacelink_ldpc_decoder_data_register #(.WIDTH(9)) u_extrinsic (.aclk(aclk), .d(extrinsic_d), .q(extrinsic_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(3)) u_history (.aclk(aclk), .d(history_d), .q(history_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(5)) u_magnitude (.aclk(aclk), .d(magnitude_d), .q(magnitude_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(2)) u_signs (.aclk(aclk), .d(signs_d), .q(signs_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(5)) u_min1 (.aclk(aclk), .d(min1_d), .q(min1_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(5)) u_min2 (.aclk(aclk), .d(min2_d), .q(min2_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(3)) u_min1_index (.aclk(aclk), .d(min1_index_d), .q(min1_index_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(2)) u_parities (.aclk(aclk), .d(parities_d), .q(parities_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(5)) u_row_min1 (.aclk(aclk), .d(row_min1_d), .q(row_min1_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(5)) u_row_min2 (.aclk(aclk), .d(row_min2_d), .q(row_min2_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(3))
        u_row_min1_index (.aclk(aclk), .d(row_min1_index_d), .q(row_min1_index_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(2))
        u_row_parities (.aclk(aclk), .d(row_parities_d), .q(row_parities_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(11))
        u_delayed_edge (.aclk(aclk), .d(edge_delay_q), .q(delayed_edge_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(6)) u_message (.aclk(aclk), .d(message_d), .q(message_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(1)) u_failed (.aclk(aclk), .d(failed_d), .q(failed_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(9)) u_sum (.aclk(aclk), .d(sum_d), .q(sum_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(2)) u_before (.aclk(aclk), .d(before_d), .q(before_q));

    spacelink_ldpc_decoder_delay_line #(.WIDTH(11), .DEPTH(9)) u_edge_delay (
        .aclk(aclk),
        .shift(1'b1),
        .d(edge_delay_d),
        .q(edge_delay_q)
    );
endmodule

// Flip-flops with a synchronous reset.
module spacelink_ldpc_decoder_register #(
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

// Flip-flops with no reset, for data that is not used before it has been written.
module spacelink_ldpc_decoder_data_register #(
    parameter WIDTH = 1
) (
    input wire aclk,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= d;
    assign q = state;
endmodule

// A shift register with no reset and no taps, so that it can become SRLs. q is what d was DEPTH shifts ago.
module spacelink_ldpc_decoder_delay_line #(
    parameter WIDTH = 1,
    parameter DEPTH = 1
) (
    input wire aclk,
    input wire shift,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    reg [WIDTH*DEPTH-1:0] state;
    wire [WIDTH*DEPTH-1:0] shifted;

    assign {q, shifted} = {state, d};
    always @(posedge aclk) if (shift) state <= shifted;
endmodule

// A RAM with a synchronous read: read_data changes in the cycle after read is high.
module spacelink_ldpc_decoder_block_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1
) (
    input wire aclk,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire read,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    // No core uses the read data when it reads and writes the same address in the same cycle.
    (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
    reg [WIDTH-1:0] state_out;

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    always @(posedge aclk) if (read) state_out <= state[read_address];
    assign read_data = state_out;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
