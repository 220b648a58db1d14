/* Reference vectors for: spacelink hdl tc_receiver --max-cltu-length 42 */
#ifndef SPACELINK_TC_RECEIVER_MAX_CLTU_LENGTH_42_H
#define SPACELINK_TC_RECEIVER_MAX_CLTU_LENGTH_42_H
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

static const uint8_t spacelink_tc_receiver_max_cltu_length_42_0_in_data[] = {
235,144,39,68,88,58,222,223,133,78,65,136,187,245,56,184,59,14,44,23,193,135,114,203,173,50,248,4,220,154,132,132,
122,50,197,197,197,197,197,197,197,121,85,235,144,228,80,199,249,139,254,174,132,239,58,213,148,159,48,173,84,132,155,92,
169,78,253,70,240,3,134,134,150,202,236,153,132,69,110,46,169,4,91,151,250,197,197,197,197,197,197,197,121,85,235,144,
70,211,211,13,193,194,20,4,197,197,197,197,197,197,197,121,85,
0};
static const spacelink_packet spacelink_tc_receiver_max_cltu_length_42_0_in[] = {
{"", 904, spacelink_tc_receiver_max_cltu_length_42_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_max_cltu_length_42_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_max_cltu_length_42_0_out_data[] = {
216,125,198,96,182,54,131,180,228,50,218,153,137,101,36,215,147,47,201,101,227,58,195,49,252,88,188,174,27,105,89,163,
227,23,168,26,86,92,187,62,1,243,140,91,14,1,245,83,8,193,65,107,240,22,212,77,185,234,77,87,169,43,18,
0};
static const spacelink_packet spacelink_tc_receiver_max_cltu_length_42_0_out[] = {
{"", 224, spacelink_tc_receiver_max_cltu_length_42_0_out_data + 0},
{"", 224, spacelink_tc_receiver_max_cltu_length_42_0_out_data + 28},
{"", 56, spacelink_tc_receiver_max_cltu_length_42_0_out_data + 56},
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_MAX_CLTU_LENGTH_42_CASES 1
static const spacelink_case spacelink_tc_receiver_max_cltu_length_42[1] = {
{"longest_and_too_long", spacelink_tc_receiver_max_cltu_length_42_0_in, spacelink_tc_receiver_max_cltu_length_42_0_stages, spacelink_tc_receiver_max_cltu_length_42_0_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":28,\"corrected\":0,\"end\":\"tail\"},{\"position\":344,\"inverted\":false,\"octets\":28,\"corrected\":0,\"end\":\"too_long\"},{\"position\":752,\"inverted\":false,\"octets\":7,\"corrected\":0,\"end\":\"tail\"}]"},
};
#endif
