/* Reference vectors for: spacelink hdl conv_encoder --convention nasa-dsn */
#ifndef SPACELINK_CONV_ENCODER_CONVENTION_NASA_DSN_H
#define SPACELINK_CONV_ENCODER_CONVENTION_NASA_DSN_H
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

static const uint8_t spacelink_conv_encoder_convention_nasa_dsn_0_in_data[] = {
26,207,252,29,
0};
static const spacelink_packet spacelink_conv_encoder_convention_nasa_dsn_0_in[] = {
{"", 32, spacelink_conv_encoder_convention_nasa_dsn_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_convention_nasa_dsn_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_convention_nasa_dsn_0_out_data[] = {
169,4,44,107,37,91,62,61,
0};
static const spacelink_packet spacelink_conv_encoder_convention_nasa_dsn_0_out[] = {
{"", 64, spacelink_conv_encoder_convention_nasa_dsn_0_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_convention_nasa_dsn_1_in_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_conv_encoder_convention_nasa_dsn_1_in[] = {
{"", 320, spacelink_conv_encoder_convention_nasa_dsn_1_in_data + 0},
{"", 320, spacelink_conv_encoder_convention_nasa_dsn_1_in_data + 40},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_convention_nasa_dsn_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_convention_nasa_dsn_1_out_data[] = {
170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,
170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,
170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,76,37,85,85,85,85,85,85,85,85,85,85,85,85,85,85,
85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,
85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,
0};
static const spacelink_packet spacelink_conv_encoder_convention_nasa_dsn_1_out[] = {
{"", 640, spacelink_conv_encoder_convention_nasa_dsn_1_out_data + 0},
{"", 640, spacelink_conv_encoder_convention_nasa_dsn_1_out_data + 80},
{NULL, 0, NULL}};

#define SPACELINK_CONV_ENCODER_CONVENTION_NASA_DSN_CASES 2
static const spacelink_case spacelink_conv_encoder_convention_nasa_dsn[2] = {
{"marker", spacelink_conv_encoder_convention_nasa_dsn_0_in, spacelink_conv_encoder_convention_nasa_dsn_0_stages, spacelink_conv_encoder_convention_nasa_dsn_0_out,
 "[]"},
{"zeros_and_ones", spacelink_conv_encoder_convention_nasa_dsn_1_in, spacelink_conv_encoder_convention_nasa_dsn_1_stages, spacelink_conv_encoder_convention_nasa_dsn_1_out,
 "[]"},
};
#endif
