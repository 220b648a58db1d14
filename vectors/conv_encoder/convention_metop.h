/* Reference vectors for: spacelink hdl conv_encoder --conv 3/4 --convention metop */
#ifndef SPACELINK_CONV_ENCODER_CONVENTION_METOP_H
#define SPACELINK_CONV_ENCODER_CONVENTION_METOP_H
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

static const uint8_t spacelink_conv_encoder_convention_metop_0_in_data[] = {
26,207,252,29,
0};
static const spacelink_packet spacelink_conv_encoder_convention_metop_0_in[] = {
{"", 32, spacelink_conv_encoder_convention_metop_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_convention_metop_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_convention_metop_0_out_data[] = {
13,208,201,254,99,128,
0};
static const spacelink_packet spacelink_conv_encoder_convention_metop_0_out[] = {
{"", 42, spacelink_conv_encoder_convention_metop_0_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_convention_metop_1_in_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_conv_encoder_convention_metop_1_in[] = {
{"", 320, spacelink_conv_encoder_convention_metop_1_in_data + 0},
{"", 320, spacelink_conv_encoder_convention_metop_1_in_data + 40},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_convention_metop_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_convention_metop_1_out_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,145,191,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,224,
0};
static const spacelink_packet spacelink_conv_encoder_convention_metop_1_out[] = {
{"", 426, spacelink_conv_encoder_convention_metop_1_out_data + 0},
{"", 427, spacelink_conv_encoder_convention_metop_1_out_data + 54},
{NULL, 0, NULL}};

#define SPACELINK_CONV_ENCODER_CONVENTION_METOP_CASES 2
static const spacelink_case spacelink_conv_encoder_convention_metop[2] = {
{"marker", spacelink_conv_encoder_convention_metop_0_in, spacelink_conv_encoder_convention_metop_0_stages, spacelink_conv_encoder_convention_metop_0_out,
 "[]"},
{"zeros_and_ones", spacelink_conv_encoder_convention_metop_1_in, spacelink_conv_encoder_convention_metop_1_stages, spacelink_conv_encoder_convention_metop_1_out,
 "[]"},
};
#endif
