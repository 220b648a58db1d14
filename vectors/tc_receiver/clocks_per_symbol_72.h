/* Reference vectors for: spacelink hdl tc_receiver --code ldpc128 --iterations 6 --clocks-per-symbol 72 */
#ifndef SPACELINK_TC_RECEIVER_CLOCKS_PER_SYMBOL_72_H
#define SPACELINK_TC_RECEIVER_CLOCKS_PER_SYMBOL_72_H
#ifndef SPACELINK_VECTOR_TYPES
#define SPACELINK_VECTOR_TYPES
#include <stddef.h>
#include <stdint.h>
/* The first symbol is the MSB of data[0]. Only a stage has a name. */
typedef struct { const char *name; size_t bits; const uint8_t *data; } spacelink_packet;
/* Each list ends with an entry whose data is NULL. The verdicts are a JSON array. */
typedef struct {
    const char *name;
    const spacelink_packet *input, *stages, *output;
    const char *verdicts;
} spacelink_case;
#endif

static const uint8_t spacelink_tc_receiver_clocks_per_symbol_72_0_in_data[] = {
224,224,224,224,224,224,32,32,224,32,224,224,224,32,32,32,224,32,32,32,224,32,32,224,32,32,224,224,224,32,32,32,
224,224,32,224,224,32,32,32,224,224,32,224,32,224,224,224,32,224,224,32,224,32,224,32,32,224,32,32,224,224,224,224,
32,224,224,32,32,224,224,32,32,32,32,224,32,224,32,32,224,224,224,224,224,224,32,32,224,32,32,224,32,32,224,32,
32,224,224,224,224,224,32,224,32,32,32,224,224,32,224,32,32,32,32,32,224,224,32,224,32,32,32,224,32,32,224,224,
32,32,224,224,224,32,32,224,224,224,224,224,224,224,224,32,224,224,32,224,224,224,224,224,32,32,32,32,224,32,32,32,
32,224,224,224,32,224,32,224,32,224,32,224,224,224,32,32,32,32,32,32,224,32,32,32,224,224,32,224,32,224,224,224,
224,224,224,224,224,224,32,32,224,32,224,224,224,32,32,32,224,32,32,32,224,32,32,224,32,32,224,224,224,32,32,32,
224,224,32,224,224,32,32,32,224,224,32,224,32,224,224,224,32,224,224,32,224,32,224,32,32,224,32,32,224,224,224,224,
32,32,32,224,32,224,32,32,224,224,32,32,32,32,224,32,32,224,224,224,224,224,224,224,224,32,32,224,32,224,224,32,
32,32,224,224,224,224,224,32,32,32,224,32,224,32,224,32,224,224,32,32,32,224,32,224,32,32,32,32,32,224,32,224,
224,32,224,224,224,224,32,32,224,224,32,224,32,32,224,224,224,224,224,32,224,32,224,32,32,32,32,224,32,32,224,224,
32,224,224,224,224,32,224,224,32,224,224,32,224,224,32,32,32,32,224,224,224,224,32,32,224,32,32,32,224,32,32,224,
0};
static const spacelink_packet spacelink_tc_receiver_clocks_per_symbol_72_0_in[] = {
{"", 3072, spacelink_tc_receiver_clocks_per_symbol_72_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_clocks_per_symbol_72_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_clocks_per_symbol_72_0_out_data[] = {
102,210,157,55,234,12,244,25,252,126,232,157,79,193,147,69,20,4,30,51,169,60,60,15,
0};
static const spacelink_packet spacelink_tc_receiver_clocks_per_symbol_72_0_out[] = {
{"", 128, spacelink_tc_receiver_clocks_per_symbol_72_0_out_data + 0},
{"", 64, spacelink_tc_receiver_clocks_per_symbol_72_0_out_data + 16},
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_CLOCKS_PER_SYMBOL_72_CASES 1
static const spacelink_case spacelink_tc_receiver_clocks_per_symbol_72[1] = {
{"start_inside_a_codeword", spacelink_tc_receiver_clocks_per_symbol_72_0_in, spacelink_tc_receiver_clocks_per_symbol_72_0_stages, spacelink_tc_receiver_clocks_per_symbol_72_0_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":16,\"corrected\":0,\"end\":\"inactive\"},{\"position\":192,\"inverted\":false,\"octets\":8,\"corrected\":0,\"end\":\"inactive\"}]"},
};
#endif
