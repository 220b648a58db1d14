// spacelink_ldpc_decoder: the ldpc_decoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Decodes LDPC codewords that follow each other from reset.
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
// The modules follow from the top down, and the storage comes last. All state is in those last modules; every other is
// combinational logic around them. A register x is an instance u_x, with the value x_q and the next value x_d. An upset
// is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// The quantizer and the decoder, which is never hurried or cleared.
module spacelink_ldpc_decoder (
    // The only clock.
    input wire aclk,
    // The reset: synchronous, and active low. One clock of it is enough.
    input wire aresetn,
    // A soft symbol: signed, positive for 1, nominally 32 in size.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    // The information bits of each word, whether or not it decoded.
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // During those beats: the word decoded.
    output wire success,
    // During those beats: the iterations that it had.
    output wire [7:0] iterations
);
    // Ports of u_quantizer.
    wire [5:0] quantizer_value;

    // Gives a soft symbol a sign and five bits of magnitude: a quarter of it, rounded away from zero at the half, and
    // at most 31.
    spacelink_ldpc_decoder_quantizer u_quantizer (
        .symbol(s_axis_tdata),
        .value(quantizer_value)
    );

    // Decodes an LDPC word by layered, self-corrected min-sum (CCSDS 231.0-B-3 4.5): it loads the word, iterates until
    // no check is noisy, and sends the information bits.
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

// Gives a soft symbol a sign and five bits of magnitude: a quarter of it, rounded away from zero at the half, and at
// most 31.
module spacelink_ldpc_decoder_quantizer (
    // A soft symbol, in two's complement.
    input wire [7:0] symbol,
    // Its sign above its magnitude.
    output wire [5:0] value
);
    // The symbol, or its complement if it is negative.
    reg [7:0] folded;
    // The bits that are dropped come to a half or more.
    reg rounds_up;
    // The magnitude.
    reg [4:0] size;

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
        size = folded[6:2];
        if (rounds_up & ~(&folded[6:2])) begin
            size = size + 5'd1;
        end
    end

    assign value = {symbol[7], size};

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{folded[1:0], folded[7]};
endmodule

// Decodes an LDPC word by layered, self-corrected min-sum (CCSDS 231.0-B-3 4.5): it loads the word, iterates until no
// check is noisy, and sends the information bits.
//
// An edge is a one of the parity-check matrix. Its address is ready in clock 0, its total reaches the check node in
// clock 2, its new message is written in clock 13 and its new total in clock 14. The next group of rows reads no bit of
// it before clock 15, because a column's place in a row differs by at most one between layers.
module spacelink_ldpc_decoder_min_sum (
    input wire aclk,
    input wire aresetn,
    // A channel value: its sign above its magnitude.
    input wire [5:0] value,
    // It is offered.
    input wire valid,
    // It is taken.
    output wire ready,
    // The information bits.
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // While `m_axis` gives a word's bits: it decoded.
    output wire success,
    // Its iterations so far.
    output wire [7:0] iterations
);
    // The iterations that a word may have.
    localparam [6:0] MOST_ITERATIONS = 7'd64;
    // The last edge of an iteration.
    localparam [8:0] LAST_NUMBER = 9'd511;
    // Bit numbers, from the least significant.
    localparam SIGN = 5;
    localparam TOTAL_SIGN = 8;

    // High for a clock when one more iteration begins.
    wire again;
    // The consumer does not hold the output up.
    wire advance;
    // A channel value is taken.
    wire take;
    // An information bit is read.
    wire send;
    // The channel value, in two's complement.
    reg [8:0] channel;
    // The word may have no further iteration.
    wire spent;
    // Counts the symbols in, and then the bits out.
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
    // What each edge remembers, an octet for each lane.
    wire messages_write;
    wire messages_read;
    wire [7:0] messages_read_data;
    // Ports of u_lane_0.
    wire lane_0_gathering;
    wire [7:0] lane_0_new_memory;
    wire [8:0] lane_0_new_total;
    wire lane_0_noisy;
    // The iterations are under way.
    reg running_d;
    wire running_q;
    // No check has sent a message yet.
    reg first_d;
    wire first_q;
    // The iterations that have ended.
    reg [6:0] count_d;
    wire [6:0] count_q;
    // In this iteration a check failed, or a total changed sign or was zero.
    reg noisy_d;
    wire noisy_q;
    // The verdict on an iteration is ready.
    wire iteration_ended_q;
    // A channel value was taken a clock ago.
    wire loading_q;
    // That value.
    wire [5:0] loaded_q;
    // A bit for each of clocks 0 to 2: an information bit is on its way out.
    reg [2:0] sending_d;
    wire [2:0] sending_q;
    // The same: it is the last.
    reg [2:0] sending_last_d;
    wire [2:0] sending_last_q;
    // The codeword bit whose total is read.
    reg [6:0] read_bit_d;
    wire [6:0] read_bit_q;
    // The edge whose memory is read.
    wire [8:0] read_number_q;
    // A bit for each of clocks 0 to 14: an edge is there.
    reg [14:0] edges_d;
    wire [14:0] edges_q;
    // That memory was read: this is not the first iteration.
    wire remembered_q;
    // What it held, or zero.
    reg [7:0] memory_d;
    wire [7:0] memory_q;
    // The place in its row of the edge in clock 4.
    reg [2:0] gather_place_d;
    wire [2:0] gather_place_q;
    // The place in its row of the edge in clock 12.
    reg [2:0] scatter_place_d;
    wire [2:0] scatter_place_q;
    // Carries each edge's codeword bit from its read to its write.
    wire [6:0] bit_line_q;
    // The codeword bit whose total is written.
    reg [6:0] write_bit_d;
    wire [6:0] write_bit_q;
    // The edge whose memory is written.
    reg [8:0] write_number_d;
    wire [8:0] write_number_q;
    // The last edge of an iteration is in clock 14.
    wire iteration_ends_d;
    wire iteration_ends_q;

    // Symbols in, and bits out.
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
    assign success = ~noisy_q;
    assign iterations = {1'b0, count_q};

    always @(*) begin
        read_bit_d = read_bit_q;
        // The edges' addresses, on their way in and on their way out.
        if (running_q) begin
            read_bit_d = schedule_variable;
            edges_d = {edges_q[13:0], schedule_valid};
            write_bit_d = bit_line_q;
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
        if (remembered_q) begin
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

    // The next iteration has begun when the verdict on this one comes, but has written nothing.
    assign iteration_ends_d = edges_q[13] & (write_number_q == LAST_NUMBER);

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign spent = (count_q & MOST_ITERATIONS) == MOST_ITERATIONS;
    assign again = iteration_ended_q & running_q & noisy_q & ~spent;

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
        noisy_d = noisy_q;
        if (loading_q) begin
            first_d = 1'b1;
            count_d = 7'd0;
            noisy_d = 1'b0;
        end else begin
            if (edges_q[0] & (read_number_q == LAST_NUMBER)) begin
                first_d = 1'b0;
            end
            if (iteration_ends_q) begin
                count_d = count_q + 7'd1;
            end
            if (edges_q[14]) begin
                noisy_d = noisy_q | lane_0_noisy;
            end else if (iteration_ended_q & ~spent) begin
                noisy_d = 1'b0;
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
        u_noisy (.aclk(aclk), .aresetn(aresetn), .d(noisy_d), .q(noisy_q));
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
        u_remembered (.aclk(aclk), .aresetn(aresetn), .d(messages_read), .q(remembered_q));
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

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_ldpc_decoder_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .checking(phases_checking),
        .ending(phases_ending),
        .index(phases_index)
    );

    // Walks the parity-check matrix (CCSDS 231.0-B-3 4.2), and names an edge in each clock that is not idle.
    spacelink_ldpc_decoder_schedule u_schedule (
        .aclk(aclk),
        .aresetn(aresetn),
        .running(running_q),
        .valid(schedule_valid),
        .number(schedule_number),
        .variable(schedule_variable)
    );

    // The total belief in each bit, in one bank for each lane.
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

    // Self-corrected min-sum for one row at a time. It takes a row's eight totals, and gives the new ones twelve clocks
    // later.
    spacelink_ldpc_decoder_check_node u_lane_0 (
        .aclk(aclk),
        .total(totals_read_data_0),
        .memory(memory_q),
        .gather_place(gather_place_q),
        .scatter_place(scatter_place_q),
        .gathering(lane_0_gathering),
        .new_memory(lane_0_new_memory),
        .new_total(lane_0_new_total),
        .noisy(lane_0_noisy)
    );

    spacelink_ldpc_decoder_delay_line #(.WIDTH(7), .DEPTH(13)) u_bit_line (
        .aclk(aclk),
        .shift(1'b1),
        .d(read_bit_q),
        .q(bit_line_q)
    );
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_ldpc_decoder_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether this is the check phase.
    output wire checking,
    // Whether the next step is the last of its phase.
    output wire ending,
    // Steps taken in this phase.
    output wire [6:0] index
);
    // The count at the last step but one of the data phase.
    localparam [6:0] DATA_PENULTIMATE = 7'd126;
    // The count at the last step but one of the check phase.
    localparam [6:0] CHECK_PENULTIMATE = 7'd62;

    // The next step is the last but one.
    reg nearly;
    // The steps taken in this phase.
    reg [6:0] count_d;
    wire [6:0] count_q;
    // This is the check phase.
    reg check_d;
    wire check_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;
    assign index = count_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    always @(*) begin
        if (checking) begin
            nearly = (count_q & CHECK_PENULTIMATE) == CHECK_PENULTIMATE;
        end else begin
            nearly = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;
        end
    end

    always @(*) begin
        count_d = count_q;
        check_d = check_q;
        last_d = last_q;
        if (step) begin
            check_d = check_q ^ last_q;
            last_d = ~last_q & nearly;
            if (last_q) begin
                count_d = 7'd0;
            end else begin
                count_d = count_q + 7'd1;
            end
        end
    end

    spacelink_ldpc_decoder_register #(.WIDTH(7), .RESET(7'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Walks the parity-check matrix (CCSDS 231.0-B-3 4.2), and names an edge in each clock that is not idle.
//
// The rows of a group share no bit. A row takes a slot of eight clocks, and an idle slot after each group lets its
// results be written before the next group reads them.
module spacelink_ldpc_decoder_schedule (
    input wire aclk,
    input wire aresetn,
    // The iterations are under way.
    input wire running,
    // An edge is named.
    output wire valid,
    // The edge's place among those of an iteration. The low three bits are its place in its row.
    output wire [8:0] number,
    // The codeword bit that the edge of the first lane joins.
    output wire [6:0] variable
);
    // An octet for each edge of each layer, the first lowest: the column of its circulant (4.2.2).
    localparam [255:0] COLUMNS = 256'h0605040303020100070504030202010007060403020101000706050302010000;
    // The same for the circulant's rotation.
    localparam [255:0] SHIFTS = 256'h00010E0D0009010003000B0E0F00010407000001000F0006000D00060E020700;

    // The edge's row within its layer.
    wire [3:0] row;
    // The edge's place in the two tables.
    wire [4:0] entry;
    // The edges of this iteration so far.
    reg [8:0] count_d;
    wire [8:0] count_q;
    // Clocks of the idle slot, with the top bit set during it.
    reg [3:0] rest_d;
    wire [3:0] rest_q;
    // An edge was counted a clock ago.
    wire issued_d;
    wire issued_q;
    // That edge.
    wire [8:0] issued_number_q;
    // The column of its circulant.
    wire [2:0] column_d;
    wire [2:0] column_q;
    // That circulant's rotation.
    wire [3:0] shift_d;
    wire [3:0] shift_q;

    always @(*) begin
        count_d = count_q;
        if (~running) begin
            count_d = 9'd0;
            rest_d = 4'd0;
        end else if (rest_q[3]) begin
            rest_d = rest_q + 4'd1;
        end else begin
            count_d = count_q + 9'd1;
            rest_d = {&count_q[5:0], 3'd0};
        end
    end

    assign entry = {count_q[8:7], count_q[2:0]};
    assign issued_d = running & ~rest_q[3];
    assign column_d = COLUMNS[{entry, 3'd0} +: 3];
    assign shift_d = SHIFTS[{entry, 3'd0} +: 4];
    assign row = {issued_number_q[5:3], issued_number_q[6]};
    assign valid = issued_q;
    assign number = issued_number_q;
    assign variable = {column_q, row + shift_q};

    spacelink_ldpc_decoder_register #(.WIDTH(9), .RESET(9'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_ldpc_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_rest (.aclk(aclk), .aresetn(aresetn), .d(rest_d), .q(rest_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_issued (.aclk(aclk), .aresetn(aresetn), .d(issued_d), .q(issued_q));
    spacelink_ldpc_decoder_register #(.WIDTH(9), .RESET(9'h0))
        u_issued_number (.aclk(aclk), .aresetn(aresetn), .d(count_q), .q(issued_number_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_column (.aclk(aclk), .aresetn(aresetn), .d(column_d), .q(column_q));
    spacelink_ldpc_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_shift (.aclk(aclk), .aresetn(aresetn), .d(shift_d), .q(shift_q));
endmodule

// The total belief in each bit, in one bank for each lane.
//
// Lane i of an access is the bit i * M / lanes places further round the same circulant of size M, so the lanes are
// always in different banks, at one address.
module spacelink_ldpc_decoder_totals (
    input wire aclk,
    // Lets a read move on. The data comes after two such clocks.
    input wire advance,
    // Reads a total for each lane.
    input wire read,
    // The codeword bit of the first lane.
    input wire [6:0] read_bit,
    // The totals that were read.
    output wire [8:0] read_data_0,
    // Writes the first lane.
    input wire write,
    // The codeword bit of the first lane, for a write.
    input wire [6:0] write_bit,
    // The totals to write.
    input wire [8:0] write_data_0
);
    // A bank of totals.
    wire bank_0_read;
    wire [8:0] bank_0_read_data;
    // Ports of u_from_banks.
    wire [8:0] from_banks_y_0;
    // Ports of u_to_banks.
    wire [8:0] to_banks_y_0;
    // The totals that were read, in the order of the lanes.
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

    // Rotates the lanes: output `i` is input `i + amount`.
    spacelink_ldpc_decoder_rotator u_from_banks (
        .x_0(bank_0_read_data),
        .y_0(from_banks_y_0)
    );

    // Rotates the lanes: output `i` is input `i + amount`.
    spacelink_ldpc_decoder_rotator u_to_banks (
        .x_0(write_data_0),
        .y_0(to_banks_y_0)
    );
endmodule

// Rotates the lanes: output `i` is input `i + amount`.
module spacelink_ldpc_decoder_rotator (
    // The lanes in.
    input wire [8:0] x_0,
    // The lanes out.
    output wire [8:0] y_0
);
    assign y_0 = x_0;
endmodule

// Self-corrected min-sum for one row at a time. It takes a row's eight totals, and gives the new ones twelve clocks
// later.
//
// An edge's memory is an octet. From the lowest bit: the check's last message in two's complement, then the sign of the
// last message into the check, then whether that message was other than zero.
module spacelink_ldpc_decoder_check_node (
    input wire aclk,
    // The total belief in an edge's bit.
    input wire [8:0] total,
    // That edge's memory.
    input wire [7:0] memory,
    // The place in its row of the edge that came two clocks ago.
    input wire [2:0] gather_place,
    // The place in its row of the edge that came ten clocks ago.
    input wire [2:0] scatter_place,
    // Whether an edge came two clocks ago.
    input wire gathering,
    // The edge's new memory, one clock ahead of `new_total`.
    output wire [7:0] new_memory,
    // Its bit's new total.
    output wire [8:0] new_total,
    // With `new_total`: its check failed, its sign changed, or it is zero.
    output wire noisy
);
    // Bit numbers, from the least significant.
    localparam TOTAL_SIGN = 8;

    // The message into the check is kept: it has not changed sign since the last iteration.
    wire kept;
    // The magnitude of the extrinsic value.
    reg [8:0] absolute;
    // `least` with this edge.
    reg [4:0] next_least;
    // `second` with this edge.
    reg [4:0] next_second;
    // `least_place` with this edge.
    reg [2:0] next_place;
    // The least magnitude among the row's other edges.
    reg [5:0] chosen;
    // The total without this check's last message.
    wire [8:0] extrinsic_d;
    wire [8:0] extrinsic_q;
    // The sign of the total, and the two bits about the last message into the check.
    wire [2:0] history_d;
    wire [2:0] history_q;
    // The magnitude of the message into the check.
    reg [4:0] size_d;
    wire [4:0] size_q;
    // The signs of the extrinsic value and of the total.
    wire [1:0] signs_d;
    wire [1:0] signs_q;
    // The least magnitude of the row so far.
    reg [4:0] least_d;
    wire [4:0] least_q;
    // The second least.
    reg [4:0] second_d;
    wire [4:0] second_q;
    // The place of the least.
    reg [2:0] least_place_d;
    wire [2:0] least_place_q;
    // The XOR of each of `signs` over the row so far.
    reg [1:0] parities_d;
    wire [1:0] parities_q;
    // `least` of the row whose edges have all come.
    reg [4:0] row_least_d;
    wire [4:0] row_least_q;
    // Its `second`.
    reg [4:0] row_second_d;
    wire [4:0] row_second_q;
    // Its `least_place`.
    reg [2:0] row_place_d;
    wire [2:0] row_place_q;
    // Its `parities`.
    reg [1:0] row_parities_d;
    wire [1:0] row_parities_q;
    // The extrinsic value, the sign of the total, and whether the message was kept.
    wire [10:0] waiting_d;
    wire [10:0] waiting_q;
    // The output of `waiting`, a clock later.
    wire [10:0] waited_q;
    // The check's new message, in two's complement.
    reg [5:0] message_d;
    wire [5:0] message_q;
    // The totals of the row did not meet the check.
    wire failed_d;
    wire failed_q;
    // The new total.
    wire [8:0] sum_d;
    wire [8:0] sum_q;
    // Whether the check failed, and the sign that the total had.
    wire [1:0] before_d;
    wire [1:0] before_q;

    // Clock 0: take out what this check said last time.
    assign extrinsic_d = total - {memory[5], memory[5], memory[5], memory[5:0]};
    assign history_d = {total[TOTAL_SIGN], memory[7:6]};

    // Clock 1: the magnitude, limited; or zero if the sign has changed.
    assign kept = (|extrinsic_q) & (~history_q[1] | (history_q[0] == extrinsic_q[TOTAL_SIGN]));

    always @(*) begin
        absolute = extrinsic_q;
        if (extrinsic_q[TOTAL_SIGN]) begin
            absolute = ~extrinsic_q + 9'd1;
        end
    end

    always @(*) begin
        if (~kept) begin
            size_d = 5'd0;
        end else if (|absolute[7:5]) begin
            size_d = 5'd31;
        end else begin
            size_d = absolute[4:0];
        end
    end

    assign signs_d = {history_q[2], extrinsic_q[8]};
    assign waiting_d = {kept, history_q[2], extrinsic_q};

    always @(*) begin
        // Clock 2: the two least magnitudes of the row.
        next_least = least_q;
        next_second = second_q;
        next_place = least_place_q;
        if (size_q < least_q) begin
            next_least = size_q;
            next_second = least_q;
            next_place = gather_place;
        end else if (size_q < second_q) begin
            next_second = size_q;
        end
    end

    always @(*) begin
        row_least_d = row_least_q;
        row_second_d = row_second_q;
        row_place_d = row_place_q;
        row_parities_d = row_parities_q;
        if (&gather_place) begin
            row_least_d = next_least;
            row_second_d = next_second;
            row_place_d = next_place;
            row_parities_d = parities_q ^ signs_q;
        end
    end

    always @(*) begin
        if ((&gather_place) | ~gathering) begin
            least_d = 5'd31;
            second_d = 5'd31;
            least_place_d = 3'd0;
            parities_d = 2'd0;
        end else begin
            least_d = next_least;
            second_d = next_second;
            least_place_d = next_place;
            parities_d = parities_q ^ signs_q;
        end
    end

    always @(*) begin
        // Clock 10: the least of the others, with the product of their signs.
        chosen = {1'b0, row_least_q};
        if (scatter_place == row_place_q) begin
            chosen = {1'b0, row_second_q};
        end
    end

    always @(*) begin
        message_d = chosen;
        if (row_parities_q[0] ^ waiting_q[TOTAL_SIGN]) begin
            message_d = ~chosen + 6'd1;
        end
    end

    assign failed_d = row_parities_q[1];

    // Clock 11: put the new message in.
    assign new_memory = {waited_q[10], waited_q[TOTAL_SIGN], message_q};
    assign sum_d = waited_q[8:0] + {message_q[5], message_q[5], message_q[5], message_q};
    assign before_d = {failed_q, waited_q[9]};
    assign new_total = sum_q;
    assign noisy = before_q[1] | (before_q[0] ^ sum_q[TOTAL_SIGN]) | ~(|sum_q);

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{absolute[8]};

    spacelink_ldpc_decoder_data_register #(.WIDTH(9)) u_extrinsic (.aclk(aclk), .d(extrinsic_d), .q(extrinsic_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(3)) u_history (.aclk(aclk), .d(history_d), .q(history_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(5)) u_size (.aclk(aclk), .d(size_d), .q(size_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(2)) u_signs (.aclk(aclk), .d(signs_d), .q(signs_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(5)) u_least (.aclk(aclk), .d(least_d), .q(least_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(5)) u_second (.aclk(aclk), .d(second_d), .q(second_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(3)) u_least_place (.aclk(aclk), .d(least_place_d), .q(least_place_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(2)) u_parities (.aclk(aclk), .d(parities_d), .q(parities_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(5)) u_row_least (.aclk(aclk), .d(row_least_d), .q(row_least_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(5)) u_row_second (.aclk(aclk), .d(row_second_d), .q(row_second_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(3)) u_row_place (.aclk(aclk), .d(row_place_d), .q(row_place_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(2))
        u_row_parities (.aclk(aclk), .d(row_parities_d), .q(row_parities_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(11)) u_waited (.aclk(aclk), .d(waiting_q), .q(waited_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(6)) u_message (.aclk(aclk), .d(message_d), .q(message_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(1)) u_failed (.aclk(aclk), .d(failed_d), .q(failed_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(9)) u_sum (.aclk(aclk), .d(sum_d), .q(sum_q));
    spacelink_ldpc_decoder_data_register #(.WIDTH(2)) u_before (.aclk(aclk), .d(before_d), .q(before_q));

    spacelink_ldpc_decoder_delay_line #(.WIDTH(11), .DEPTH(9)) u_waiting (
        .aclk(aclk),
        .shift(1'b1),
        .d(waiting_d),
        .q(waiting_q)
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
    // Encoding a state anew would remove the paths that lead out of unused states.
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

// A memory whose read_data changes in the clock after read.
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
    // No core uses a word that it reads in the clock in which it writes it.
    (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
    reg [WIDTH-1:0] state_out;

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    always @(posedge aclk) if (read) state_out <= state[read_address];
    assign read_data = state_out;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
