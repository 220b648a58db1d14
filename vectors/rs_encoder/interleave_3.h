/* Reference vectors for: spacelink hdl rs_encoder --interleave 3 --frame-length 24 */
#ifndef SPACELINK_RS_ENCODER_INTERLEAVE_3_H
#define SPACELINK_RS_ENCODER_INTERLEAVE_3_H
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

static const uint8_t spacelink_rs_encoder_interleave_3_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,
0};
static const spacelink_packet spacelink_rs_encoder_interleave_3_0_in[] = {
{"", 192, spacelink_rs_encoder_interleave_3_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_encoder_interleave_3_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_encoder_interleave_3_0_out_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,78,66,176,31,145,50,168,233,
150,0,80,31,155,254,182,96,160,7,169,214,210,40,151,208,235,169,50,155,247,141,58,205,14,205,105,186,152,181,61,48,
25,21,240,79,177,86,212,111,234,233,146,238,220,98,254,140,92,198,66,18,240,37,160,206,125,7,63,178,252,216,227,148,
157,74,25,190,19,174,138,235,26,3,154,36,247,14,163,147,50,86,6,61,214,235,37,159,
0};
static const spacelink_packet spacelink_rs_encoder_interleave_3_0_out[] = {
{"", 960, spacelink_rs_encoder_interleave_3_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_RS_ENCODER_INTERLEAVE_3_CASES 1
static const spacelink_case spacelink_rs_encoder_interleave_3[1] = {
{"counting", spacelink_rs_encoder_interleave_3_0_in, spacelink_rs_encoder_interleave_3_0_stages, spacelink_rs_encoder_interleave_3_0_out,
 "[{\"length_error\":false}]"},
};
#endif
