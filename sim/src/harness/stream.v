// The AXI4-Stream rules for one port. On an output they are proved, and on an input assumed.
module spacelink_stream_checker #(
    parameter WIDTH = 1
) (
    input wire aclk,
    input wire aresetn,
    input wire tvalid,
    input wire tready,
    // tdata, tlast and every side-band signal.
    input wire [WIDTH-1:0] payload,
    // A beat that was not taken has changed or gone.
    output wire unstable,
    // tvalid is high in the clock after a reset.
    output wire early,
    // A beat is taken that has had to wait.
    output wire resumed
);
    reg was_reset = 1'b0;
    reg stalled = 1'b0;
    reg [WIDTH-1:0] held = 0;

    always @(posedge aclk) begin
        was_reset <= !aresetn;
        stalled <= aresetn && tvalid && !tready;
        held <= payload;
    end
    assign unstable = aresetn && stalled && (!tvalid || payload != held);
    assign early = was_reset && tvalid;
    assign resumed = aresetn && stalled && tready;
endmodule
