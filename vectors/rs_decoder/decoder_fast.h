/* Reference vectors for: spacelink hdl rs_decoder --interleave 1 --frame-length 32 --tm-decoder fast */
#ifndef SPACELINK_RS_DECODER_DECODER_FAST_H
#define SPACELINK_RS_DECODER_DECODER_FAST_H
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

static const uint8_t spacelink_rs_decoder_decoder_fast_0_in_data[] = {
18,77,198,28,3,165,100,95,199,32,151,64,13,223,234,209,63,87,165,245,181,218,83,208,237,219,226,116,191,138,38,124,
210,151,111,175,34,178,138,223,117,126,83,211,109,43,228,84,80,237,251,116,17,250,227,88,49,82,41,162,77,120,167,126,
0};
static const spacelink_packet spacelink_rs_decoder_decoder_fast_0_in[] = {
{"", 512, spacelink_rs_decoder_decoder_fast_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_decoder_decoder_fast_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_decoder_fast_0_out_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0};
static const spacelink_packet spacelink_rs_decoder_decoder_fast_0_out[] = {
{"", 256, spacelink_rs_decoder_decoder_fast_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_RS_DECODER_DECODER_FAST_CASES 1
static const spacelink_case spacelink_rs_decoder_decoder_fast[1] = {
{"one_too_many", spacelink_rs_decoder_decoder_fast_0_in, spacelink_rs_decoder_decoder_fast_0_stages, spacelink_rs_decoder_decoder_fast_0_out,
 "[{\"uncorrectable\":true,\"corrections\":0}]"},
};
#endif
