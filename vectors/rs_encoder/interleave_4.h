/* Reference vectors for: spacelink hdl rs_encoder --interleave 4 --frame-length 24 */
#ifndef SPACELINK_RS_ENCODER_INTERLEAVE_4_H
#define SPACELINK_RS_ENCODER_INTERLEAVE_4_H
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

static const uint8_t spacelink_rs_encoder_interleave_4_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,
0};
static const spacelink_packet spacelink_rs_encoder_interleave_4_0_in[] = {
{"", 192, spacelink_rs_encoder_interleave_4_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_encoder_interleave_4_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_encoder_interleave_4_0_out_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,190,108,201,27,132,181,215,230,
175,130,217,244,172,191,153,138,118,164,1,211,160,246,90,12,30,114,171,199,194,182,94,42,68,138,22,216,178,122,234,34,
10,25,63,44,133,142,153,146,36,241,91,142,110,209,174,17,52,189,175,38,225,48,146,67,16,146,151,21,150,32,76,250,
103,86,52,5,248,206,163,149,235,104,110,237,200,174,99,5,107,94,52,1,210,237,147,172,243,154,72,33,134,175,252,213,
156,121,178,87,150,89,198,9,195,93,97,255,194,162,99,3,102,190,15,215,179,99,194,18,
0};
static const spacelink_packet spacelink_rs_encoder_interleave_4_0_out[] = {
{"", 1216, spacelink_rs_encoder_interleave_4_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_RS_ENCODER_INTERLEAVE_4_CASES 1
static const spacelink_case spacelink_rs_encoder_interleave_4[1] = {
{"counting", spacelink_rs_encoder_interleave_4_0_in, spacelink_rs_encoder_interleave_4_0_stages, spacelink_rs_encoder_interleave_4_0_out,
 "[{\"length_error\":false}]"},
};
#endif
