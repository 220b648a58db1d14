/* Reference vectors for: spacelink hdl conv_encoder --convention ccsds-uninverted */
#ifndef SPACELINK_CONV_ENCODER_CONVENTION_CCSDS_UNINVERTED_H
#define SPACELINK_CONV_ENCODER_CONVENTION_CCSDS_UNINVERTED_H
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

static const uint8_t spacelink_conv_encoder_convention_ccsds_uninverted_0_in_data[] = {
26,207,252,29,
0};
static const spacelink_packet spacelink_conv_encoder_convention_ccsds_uninverted_0_in[] = {
{"", 32, spacelink_conv_encoder_convention_ccsds_uninverted_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_convention_ccsds_uninverted_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_convention_ccsds_uninverted_0_out_data[] = {
3,93,73,194,79,242,104,107,
0};
static const spacelink_packet spacelink_conv_encoder_convention_ccsds_uninverted_0_out[] = {
{"", 64, spacelink_conv_encoder_convention_ccsds_uninverted_0_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_convention_ccsds_uninverted_1_in_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_conv_encoder_convention_ccsds_uninverted_1_in[] = {
{"", 320, spacelink_conv_encoder_convention_ccsds_uninverted_1_in_data + 0},
{"", 320, spacelink_conv_encoder_convention_ccsds_uninverted_1_in_data + 40},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_convention_ccsds_uninverted_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_convention_ccsds_uninverted_1_out_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,217,79,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_conv_encoder_convention_ccsds_uninverted_1_out[] = {
{"", 640, spacelink_conv_encoder_convention_ccsds_uninverted_1_out_data + 0},
{"", 640, spacelink_conv_encoder_convention_ccsds_uninverted_1_out_data + 80},
{NULL, 0, NULL}};

#define SPACELINK_CONV_ENCODER_CONVENTION_CCSDS_UNINVERTED_CASES 2
static const spacelink_case spacelink_conv_encoder_convention_ccsds_uninverted[2] = {
{"marker", spacelink_conv_encoder_convention_ccsds_uninverted_0_in, spacelink_conv_encoder_convention_ccsds_uninverted_0_stages, spacelink_conv_encoder_convention_ccsds_uninverted_0_out,
 "[]"},
{"zeros_and_ones", spacelink_conv_encoder_convention_ccsds_uninverted_1_in, spacelink_conv_encoder_convention_ccsds_uninverted_1_stages, spacelink_conv_encoder_convention_ccsds_uninverted_1_out,
 "[]"},
};
#endif
