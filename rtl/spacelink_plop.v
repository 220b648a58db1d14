// spacelink_plop: the plop core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Surrounds CLTUs with acquisition and idle sequences, and gives the radio an unbroken stream of symbols.
// It implements CCSDS 231.0-B-3 section 7.
//
// Configuration:
//   --max-cltu-length 4698
//   --plop 2
//   --acquisition-bits 128
//   --idle-bits 8
//   --repetitions 1
//   --width 8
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

// Surrounds CLTUs with acquisition and idle sequences, and gives the radio an unbroken stream of symbols.
//
// Steps through the carrier modulation modes, by one symbol for each beat that the radio takes.
module spacelink_plop (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // CLTUs, as `tc_transmitter` gives them. `tlast` ends each.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [7:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input wire s_axis_tlast,
    // One channel symbol in each beat. `tvalid` stays high from the second cycle after reset on.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output reg m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    // The beat's carrier modulation mode: 0 for CMM-1, the unmodulated carrier; 1 for CMM-2, the acquisition sequence;
    // 2 for CMM-3, a CLTU; and 3 for CMM-4, the idle sequence.
    output wire [1:0] cmm,
    // High if the beat's symbol is to modulate the carrier. It is low in CMM-1.
    output wire modulation,
    // High for a beat that only passes the time: in CMM-1, and in an idle sequence that is longer than `idle-bits`
    // because no CLTU is ready.
    output wire filler,
    // High while the carrier is to be on, which is from the end of reset to the next reset.
    output wire carrier,
    // High for one cycle when a CLTU is dropped because it is too long.
    output wire length_error
);
    // CMM-1: the carrier is not modulated.
    localparam [1:0] CMM_UNMODULATED = 2'd0;
    // CMM-2: the carrier is modulated with the acquisition sequence.
    localparam [1:0] CMM_ACQUISITION = 2'd1;
    // CMM-3: the carrier is modulated with a CLTU.
    localparam [1:0] CMM_CLTU = 2'd2;
    // CMM-4: the carrier is modulated with the idle sequence.
    localparam [1:0] CMM_IDLE = 2'd3;
    // The number of the acquisition sequence's last symbol. The unmodulated carrier lasts at least as long.
    localparam [6:0] LAST_ACQUISITION_BIT = 7'd127;
    // The number of the last symbol that an idle sequence must have.
    localparam [6:0] LAST_IDLE_BIT = 7'd7;

    // High when the radio takes a beat.
    wire step;
    // High if the beat is the last that its sequence must have, or the last of its octet.
    reg is_end;
    // High if the next beat begins a sequence or an octet.
    reg moves_on;
    // With `moves_on`: the mode of the next beat.
    reg [1:0] next_mode;
    // The mode that follows a CLTU and its idle sequence.
    reg [1:0] after_idle;
    // Ports of u_store.
    wire store_take;
    wire store_has_octet;
    wire [7:0] store_octet;
    wire store_is_last;
    // High from the first cycle after reset on.
    wire is_on_q;
    // The carrier modulation mode of the beat.
    reg [1:0] mode_d;
    wire [1:0] mode_q;
    // The number of symbols so far in the sequence, or in the CLTU's octet.
    reg [6:0] count_d;
    wire [6:0] count_q;
    // High once the unmodulated carrier or the idle sequence has had its least length.
    reg has_lasted_d;
    wire has_lasted_q;
    // The rest of the CLTU's octet, with the beat's symbol highest.
    reg [7:0] shifter_d;
    wire [7:0] shifter_q;
    // High if `shifter` holds the CLTU's last octet.
    reg is_last_octet_d;
    wire is_last_octet_q;

    assign step = is_on_q & m_axis_tready;

    always @(*) begin
        after_idle = CMM_IDLE;
        if (store_has_octet) begin
            after_idle = CMM_CLTU;
        end
    end

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        is_end = (count_q & LAST_ACQUISITION_BIT) == LAST_ACQUISITION_BIT;
        case (mode_q)
            CMM_CLTU: begin
                is_end = &count_q[2:0];
            end
            CMM_IDLE: begin
                is_end = (count_q & LAST_IDLE_BIT) == LAST_IDLE_BIT;
            end
            default: ;
        endcase
    end

    always @(*) begin
        case (mode_q)
            CMM_UNMODULATED: begin
                moves_on = (is_end | has_lasted_q) & store_has_octet;
                next_mode = CMM_ACQUISITION;
            end
            CMM_ACQUISITION: begin
                moves_on = is_end;
                next_mode = CMM_CLTU;
            end
            CMM_CLTU: begin
                moves_on = is_end;
                // Only an upset can leave a CLTU without its last octet. The CLTU then ends where its octets do.
                next_mode = CMM_CLTU;
                if (is_last_octet_q | ~store_has_octet) begin
                    next_mode = CMM_IDLE;
                end
            end
            default: begin
                moves_on = (is_end | has_lasted_q) & store_has_octet;
                next_mode = after_idle;
            end
        endcase
    end

    assign store_take = step & moves_on & (next_mode == CMM_CLTU);

    always @(*) begin
        mode_d = mode_q;
        count_d = count_q;
        has_lasted_d = has_lasted_q;
        if (step & moves_on) begin
            mode_d = next_mode;
            count_d = 7'd0;
            has_lasted_d = 1'b0;
        end else if (step) begin
            count_d = count_q + 7'd1;
            has_lasted_d = has_lasted_q | is_end;
        end
    end

    always @(*) begin
        shifter_d = shifter_q;
        is_last_octet_d = is_last_octet_q;
        if (store_take) begin
            shifter_d = store_octet;
            is_last_octet_d = store_is_last;
        end else if (step) begin
            shifter_d = {shifter_q[6:0], 1'b0};
        end
    end

    always @(*) begin
        // The acquisition and idle sequences alternate, and begin with a zero.
        m_axis_tdata = count_q[0];
        if (mode_q == CMM_CLTU) begin
            m_axis_tdata = shifter_q[7];
        end
    end

    assign m_axis_tvalid = is_on_q;
    assign cmm = mode_q;
    assign modulation = mode_q != CMM_UNMODULATED;
    assign filler = ~modulation | ((mode_q == CMM_IDLE) & has_lasted_q);
    assign carrier = is_on_q;

    spacelink_plop_register #(.WIDTH(1), .RESET(1'h0)) u_is_on (.aclk(aclk), .aresetn(aresetn), .d(1'b1), .q(is_on_q));
    spacelink_plop_register #(.WIDTH(2), .RESET(2'h0)) u_mode (.aclk(aclk), .aresetn(aresetn), .d(mode_d), .q(mode_q));
    spacelink_plop_register #(.WIDTH(7), .RESET(7'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_plop_register #(.WIDTH(1), .RESET(1'h0))
        u_has_lasted (.aclk(aclk), .aresetn(aresetn), .d(has_lasted_d), .q(has_lasted_q));
    spacelink_plop_register #(.WIDTH(8), .RESET(8'h0))
        u_shifter (.aclk(aclk), .aresetn(aresetn), .d(shifter_d), .q(shifter_q));
    spacelink_plop_register #(.WIDTH(1), .RESET(1'h0))
        u_is_last_octet (.aclk(aclk), .aresetn(aresetn), .d(is_last_octet_d), .q(is_last_octet_q));

    // Stores CLTUs in a ring buffer, and gives each one as often as it is to be repeated. A CLTU is given only once all
    // of it has been stored, so its symbols can be sent without a gap.
    spacelink_plop_cltu_store u_store (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .take(store_take),
        .has_octet(store_has_octet),
        .octet(store_octet),
        .is_last(store_is_last),
        .length_error(length_error)
    );
endmodule

// Stores CLTUs in a ring buffer, and gives each one as often as it is to be repeated. A CLTU is given only once all of
// it has been stored, so its symbols can be sent without a gap.
module spacelink_plop_cltu_store (
    input wire aclk,
    input wire aresetn,
    // The CLTUs, as octets.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // High for one cycle when `octet` has been used. The next octet of the same CLTU follows within four cycles.
    input wire take,
    // High while `octet` is valid.
    output wire has_octet,
    // The next octet to send.
    output wire [7:0] octet,
    // High if `octet` is the last of its CLTU.
    output wire is_last,
    // High for one cycle when a CLTU is dropped because it is too long.
    output wire length_error
);
    // The most octets in a CLTU.
    localparam [12:0] LONGEST = 13'd4698;
    // The number of used octets at which the input pauses.
    localparam [12:0] FILL_LIMIT = 13'd8188;
    // Bit numbers, from the least significant.
    localparam ENDS_CLTU = 8;

    // The number of octets from the start of the CLTU that is being sent to the write pointer.
    wire [12:0] used;
    // High if the next input octet would make its CLTU too long.
    wire is_too_long;
    // High when an input octet is transferred.
    wire taken;
    // The octets, each with the flag that marks the end of a CLTU.
    wire ring_write;
    wire [8:0] ring_write_data;
    wire ring_read;
    wire [8:0] ring_read_data;
    // The address at which the next octet is written.
    reg [12:0] write_pointer_d;
    wire [12:0] write_pointer_q;
    // The address after the latest whole CLTU.
    reg [12:0] committed_d;
    wire [12:0] committed_q;
    // The number of octets so far of the CLTU that is being written.
    reg [12:0] length_d;
    wire [12:0] length_q;
    // High while the rest of a CLTU that is too long is dropped.
    reg dropping_d;
    wire dropping_q;
    // High for one cycle after the first octet too many.
    wire error_d;
    wire error_q;
    // High while the ring buffer has no room for the next two octets.
    wire almost_full_d;
    wire almost_full_q;
    // The address of the first octet of the CLTU that is being sent.
    wire [12:0] start_q;
    // The address of the next octet to read.
    reg [12:0] read_pointer_d;
    wire [12:0] read_pointer_q;
    // High in the cycle after a read, and in the cycle after that.
    wire [1:0] fetching_d;
    wire [1:0] fetching_q;
    // The next octet to send, with its flag; valid while `full` is high.
    reg [8:0] word_d;
    wire [8:0] word_q;
    // High while `word` is valid.
    wire full_d;
    wire full_q;
    // High if a whole CLTU has an octet at `read_pointer`.
    wire has_more_d;
    wire has_more_q;

    assign used = write_pointer_q - start_q;

    // The input pauses only while a CLTU is being sent, so an upset in a pointer cannot stop it for ever.
    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign almost_full_d = ((used & FILL_LIMIT) == FILL_LIMIT) & (has_more_q | full_q | (|fetching_q));
    assign s_axis_tready = ~almost_full_q;
    assign taken = s_axis_tvalid & s_axis_tready;
    assign is_too_long = (length_q & LONGEST) == LONGEST;
    assign ring_write = taken & ~is_too_long;
    assign ring_write_data = {s_axis_tlast, s_axis_tdata};
    assign error_d = taken & is_too_long & ~dropping_q;

    always @(*) begin
        dropping_d = dropping_q;
        if (taken) begin
            dropping_d = is_too_long & ~s_axis_tlast;
        end
    end

    always @(*) begin
        length_d = length_q;
        if (taken & s_axis_tlast) begin
            length_d = 13'd0;
        end else if (ring_write) begin
            length_d = length_q + 13'd1;
        end
    end

    always @(*) begin
        write_pointer_d = write_pointer_q;
        committed_d = committed_q;
        if (ring_write) begin
            write_pointer_d = write_pointer_q + 13'd1;
            if (s_axis_tlast) begin
                committed_d = write_pointer_q + 13'd1;
            end
        end else if (taken) begin
            write_pointer_d = committed_q;
        end
    end

    assign has_more_d = read_pointer_q != committed_q;
    assign ring_read = has_more_q & ~full_q & ~(|fetching_q);
    assign fetching_d = {fetching_q[0], ring_read};

    always @(*) begin
        word_d = word_q;
        if (fetching_q[0]) begin
            word_d = ring_read_data;
        end
    end

    assign full_d = fetching_q[1] | (full_q & ~take);

    always @(*) begin
        read_pointer_d = read_pointer_q;
        if (ring_read) begin
            read_pointer_d = read_pointer_q + 13'd1;
        end
    end

    assign has_octet = full_q;
    assign octet = word_q[7:0];
    assign is_last = word_q[ENDS_CLTU];
    assign length_error = error_q;

    spacelink_plop_register #(.WIDTH(13), .RESET(13'h0))
        u_write_pointer (.aclk(aclk), .aresetn(aresetn), .d(write_pointer_d), .q(write_pointer_q));
    spacelink_plop_register #(.WIDTH(13), .RESET(13'h0))
        u_committed (.aclk(aclk), .aresetn(aresetn), .d(committed_d), .q(committed_q));
    spacelink_plop_register #(.WIDTH(13), .RESET(13'h0))
        u_length (.aclk(aclk), .aresetn(aresetn), .d(length_d), .q(length_q));
    spacelink_plop_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_plop_register #(.WIDTH(1), .RESET(1'h0))
        u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));
    spacelink_plop_register #(.WIDTH(1), .RESET(1'h0))
        u_almost_full (.aclk(aclk), .aresetn(aresetn), .d(almost_full_d), .q(almost_full_q));
    spacelink_plop_register #(.WIDTH(13), .RESET(13'h0))
        u_start (.aclk(aclk), .aresetn(aresetn), .d(read_pointer_q), .q(start_q));
    spacelink_plop_register #(.WIDTH(13), .RESET(13'h0))
        u_read_pointer (.aclk(aclk), .aresetn(aresetn), .d(read_pointer_d), .q(read_pointer_q));
    spacelink_plop_register #(.WIDTH(2), .RESET(2'h0))
        u_fetching (.aclk(aclk), .aresetn(aresetn), .d(fetching_d), .q(fetching_q));
    spacelink_plop_data_register #(.WIDTH(9)) u_word (.aclk(aclk), .d(word_d), .q(word_q));
    spacelink_plop_register #(.WIDTH(1), .RESET(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
    spacelink_plop_register #(.WIDTH(1), .RESET(1'h0))
        u_has_more (.aclk(aclk), .aresetn(aresetn), .d(has_more_d), .q(has_more_q));

    spacelink_plop_block_ram #(.WIDTH(9), .ADDRESS(13)) u_ring (
        .aclk(aclk),
        .write(ring_write),
        .write_address(write_pointer_q),
        .write_data(ring_write_data),
        .read(ring_read),
        .read_address(read_pointer_q),
        .read_data(ring_read_data)
    );
endmodule

// Flip-flops with a synchronous reset.
module spacelink_plop_register #(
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
module spacelink_plop_data_register #(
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

// A RAM with a synchronous read: read_data changes in the cycle after read is high.
module spacelink_plop_block_ram #(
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
