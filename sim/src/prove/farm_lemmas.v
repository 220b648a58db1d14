// A FARM compares N(S) with V(R) by subtraction, over two clocks. This says the same by equality.
(* hierconn *) wire \u_farm_INDEX.in_turn_q ;
reg [15:0] farm_INDEX_numbers = 0, farm_INDEX_expected = 0;
reg [1:0] farm_INDEX_running = 0;

always @(posedge aclk) begin
    farm_INDEX_numbers <= {farm_INDEX_numbers[7:0], checker_number};
    farm_INDEX_expected <= {farm_INDEX_expected[7:0], farm_INDEX_clcw[7:0]};
    farm_INDEX_running <= aresetn ? {farm_INDEX_running[0], 1'b1} : 2'b00;
end
wire farm_INDEX_lemma = !farm_INDEX_running[1]
    || \u_farm_INDEX.in_turn_q == (farm_INDEX_numbers[15:8] == farm_INDEX_expected[15:8]);
