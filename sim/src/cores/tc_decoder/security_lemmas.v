// Lemmas that relate the decoder's registers to what the security checker has parsed. Yosys connects each `hierconn`
// wire to the signal with the same hierarchical name. COUNT_OCTETS, IS_GCM and the wire `guard_has_first` are defined
// before this text.
(* hierconn *) wire [7:0] \PATH/u_checker.seen_q ;
(* hierconn *) wire [9:0] \PATH/u_checker.count_q , \PATH/u_checker.length_q ;
(* hierconn *) wire [5:0] \PATH/u_checker.head_q , \PATH/u_checker.channel_q ;
(* hierconn *) wire [3:0] \PATH/u_checker.judging_q , \PATH/u_guard.place_q ;
(* hierconn *) wire [2:0] \PATH/u_guard.part_q ;
(* hierconn *) wire [15:0] \PATH/u_guard.spi_q , \check_security.spi ;
(* hierconn *) wire \PATH/u_guard.differs_q , \PATH/u_guard.is_authentic_q , \PATH/u_guard.associations_is_found ;
(* hierconn *) wire \PATH/u_guard.in_charge_q ;
(* hierconn *) wire \PATH/u_guard.u_count_check.has_differed_q , \PATH/u_guard.u_count_check.is_higher_q ;
(* hierconn *) wire [8*COUNT_OCTETS-1:0] \PATH/u_guard.u_count_check.received_q , \check_security.number ;
(* hierconn *) wire [10:0] \check_security.count , \check_security.length , \check_security.spi_start ;
(* hierconn *) wire [10:0] \check_security.data_start , \check_security.mac_start ;
(* hierconn *) wire [5:0] \check_security.vcid ;
(* hierconn *) wire [4:0] \check_security.matched ;
(* hierconn *) wire \check_security.took , \check_security.command , \check_security.is_secured ;
(* hierconn *) wire \check_security.is_long_enough , \check_security.is_known , \check_security.is_first ;

localparam HEADER = 0, SPI = 1, REPLAY = 2, COUNT = 3, END_OF_HEAD = 4, DATA = 5, MAC = 6, REST = 7;
wire [2:0] guard_part = \PATH/u_guard.part_q ;
wire [3:0] guard_place = \PATH/u_guard.place_q , guard_judging = \PATH/u_checker.judging_q ;
wire [10:0] guard_count = \check_security.count , guard_spi_start = \check_security.spi_start ;
wire [10:0] guard_data_start = \check_security.data_start , guard_mac_start = \check_security.mac_start ;
wire [11:0] guard_taken = guard_count + \check_security.took ;
wire [4:0] guard_matched = \check_security.matched ;
wire guard_found = \PATH/u_guard.associations_is_found , guard_authentic = \PATH/u_guard.is_authentic_q ;
wire guard_is_checked = guard_count > 4 && \check_security.is_secured && \check_security.is_long_enough ;

wire guard_reads_alike = &{
    \PATH/u_checker.seen_q == ~(8'hff << \PATH/u_checker.count_q ),
    (guard_judging & (guard_judging - 4'd1)) == 0,
    \PATH/u_checker.count_q == (guard_taken > 1023 ? 1023 : guard_taken),
    guard_count < 1 || \check_security.command == \PATH/u_checker.head_q [2],
    guard_count < 3 || \check_security.vcid == \PATH/u_checker.channel_q ,
    guard_count != 3 || \check_security.took || \check_security.length [10:8] == \PATH/u_checker.length_q [1:0],
    guard_count < 4 || \check_security.length == \PATH/u_checker.length_q
};

// Each part of the guard's work belongs to one range of the frame's octets.
wire guard_keeps_its_place = &{
    guard_part != HEADER || (guard_count == guard_place && (guard_count < 5 || guard_count < guard_spi_start)),
    guard_part == HEADER || guard_count >= guard_spi_start,
    \PATH/u_guard.in_charge_q == (guard_part != HEADER && \check_security.is_secured ),
    guard_part == HEADER || guard_part == REST || guard_is_checked,
    guard_part != SPI || (guard_place < 2 && guard_count == guard_spi_start + guard_place),
    guard_part != SPI || guard_place == 0 || \PATH/u_guard.spi_q [7:0] == \check_security.spi [7:0],
    guard_part != REPLAY || (guard_count == guard_spi_start + 2 && \PATH/u_guard.spi_q == \check_security.spi ),
    guard_part != COUNT || (guard_place < COUNT_OCTETS && guard_count == guard_spi_start + 2 + guard_place),
    guard_part != END_OF_HEAD || (IS_GCM && guard_count == guard_data_start),
    guard_part != DATA || (guard_count >= guard_data_start && guard_count <= guard_mac_start),
    guard_part != MAC || (guard_count == guard_mac_start + guard_place && guard_matched <= guard_place
        && \PATH/u_guard.differs_q == (guard_matched != guard_place)),
    guard_part >= MAC || (guard_matched == 0 && !\PATH/u_guard.differs_q ),
    !guard_authentic || (guard_part == REST && guard_is_checked && guard_matched == 16
        && guard_count >= guard_mac_start + 16),
    !guard_found || (guard_part >= REPLAY && guard_count >= guard_spi_start + 2 && \check_security.is_known
        && guard_has_first == \check_security.is_first )
};

// The octets of the count that have arrived are compared with the same octets of the stored count.
wire [3:0] guard_unread = guard_part < COUNT ? COUNT_OCTETS : guard_part == COUNT ? COUNT_OCTETS - guard_place : 0;
wire [8*COUNT_OCTETS-1:0] guard_number = \check_security.number , guard_stored = tc_count >> (8 * guard_unread);
wire [8*COUNT_OCTETS-1:0] guard_read_bits = {8 * COUNT_OCTETS{1'b1}} >> (8 * guard_unread);
wire guard_counts_alike = (guard_part == REST && !guard_authentic) || (
    guard_number == (\PATH/u_guard.u_count_check.received_q & guard_read_bits)
    && ((guard_part >= COUNT && !(guard_found && guard_has_first))
        || (\PATH/u_guard.u_count_check.has_differed_q == (guard_number != guard_stored)
            && \PATH/u_guard.u_count_check.is_higher_q == (guard_number > guard_stored))));

assign check_lemma = guard_reads_alike && guard_keeps_its_place && guard_counts_alike;
