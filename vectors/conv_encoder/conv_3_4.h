/* Reference vectors for: spacelink hdl conv_encoder --conv 3/4 */
#ifndef SPACELINK_CONV_ENCODER_CONV_3_4_H
#define SPACELINK_CONV_ENCODER_CONV_3_4_H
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

static const uint8_t spacelink_conv_encoder_conv_3_4_0_in_data[] = {
26,207,252,29,
0};
static const spacelink_packet spacelink_conv_encoder_conv_3_4_0_in[] = {
{"", 32, spacelink_conv_encoder_conv_3_4_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_conv_3_4_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_conv_3_4_0_out_data[] = {
14,224,202,253,83,160,
0};
static const spacelink_packet spacelink_conv_encoder_conv_3_4_0_out[] = {
{"", 43, spacelink_conv_encoder_conv_3_4_0_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_conv_3_4_1_in_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_conv_encoder_conv_3_4_1_in[] = {
{"", 320, spacelink_conv_encoder_conv_3_4_1_in_data + 0},
{"", 320, spacelink_conv_encoder_conv_3_4_1_in_data + 40},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_conv_3_4_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_conv_3_4_1_out_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,162,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,224,
0};
static const spacelink_packet spacelink_conv_encoder_conv_3_4_1_out[] = {
{"", 427, spacelink_conv_encoder_conv_3_4_1_out_data + 0},
{"", 427, spacelink_conv_encoder_conv_3_4_1_out_data + 54},
{NULL, 0, NULL}};

#define SPACELINK_CONV_ENCODER_CONV_3_4_CASES 2
static const spacelink_case spacelink_conv_encoder_conv_3_4[2] = {
{"marker", spacelink_conv_encoder_conv_3_4_0_in, spacelink_conv_encoder_conv_3_4_0_stages, spacelink_conv_encoder_conv_3_4_0_out,
 "[]"},
{"zeros_and_ones", spacelink_conv_encoder_conv_3_4_1_in, spacelink_conv_encoder_conv_3_4_1_stages, spacelink_conv_encoder_conv_3_4_1_out,
 "[]"},
};
#endif
