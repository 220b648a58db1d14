/* Reference vectors for: spacelink hdl rs_encoder --interleave 8 --frame-length 24 */
#ifndef SPACELINK_RS_ENCODER_INTERLEAVE_8_H
#define SPACELINK_RS_ENCODER_INTERLEAVE_8_H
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

static const uint8_t spacelink_rs_encoder_interleave_8_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,
0};
static const spacelink_packet spacelink_rs_encoder_interleave_8_0_in[] = {
{"", 192, spacelink_rs_encoder_interleave_8_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_encoder_interleave_8_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_encoder_interleave_8_0_out_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,39,116,211,128,206,157,58,105,
179,242,112,49,52,117,247,182,84,171,85,170,87,168,86,169,165,103,227,33,40,234,110,172,40,147,228,95,176,11,124,199,
250,178,35,107,72,0,145,217,61,120,242,183,162,231,109,40,214,150,23,87,85,21,148,212,65,85,124,104,59,47,6,18,
157,103,146,104,130,120,141,119,31,54,101,76,235,194,145,184,33,59,14,20,126,100,81,75,161,57,9,145,240,104,88,192,
30,21,2,9,39,44,59,48,148,232,16,108,157,225,25,101,230,75,17,188,8,165,255,82,23,113,188,218,65,39,234,140,
220,151,1,74,102,45,187,240,212,44,221,37,199,63,206,54,5,184,195,126,137,52,79,242,107,205,128,38,188,26,87,241,
250,6,255,3,241,13,244,8,159,1,61,163,218,68,120,230,128,21,62,171,252,105,66,215,69,255,139,49,217,99,23,173,
89,54,232,135,58,85,139,228,122,60,177,247,237,171,38,96,19,140,179,44,82,205,242,109,106,152,125,143,68,182,83,161,
189,130,252,195,63,0,126,65,77,250,149,34,252,75,36,147,188,81,138,103,209,60,231,10,
0};
static const spacelink_packet spacelink_rs_encoder_interleave_8_0_out[] = {
{"", 2240, spacelink_rs_encoder_interleave_8_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_RS_ENCODER_INTERLEAVE_8_CASES 1
static const spacelink_case spacelink_rs_encoder_interleave_8[1] = {
{"counting", spacelink_rs_encoder_interleave_8_0_in, spacelink_rs_encoder_interleave_8_0_stages, spacelink_rs_encoder_interleave_8_0_out,
 "[{\"length_error\":false}]"},
};
#endif
