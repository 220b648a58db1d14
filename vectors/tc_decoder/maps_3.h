/* Reference vectors for: spacelink hdl tc_decoder --segments on --maps 3 */
#ifndef SPACELINK_TC_DECODER_MAPS_3_H
#define SPACELINK_TC_DECODER_MAPS_3_H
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

static const uint8_t spacelink_tc_decoder_maps_3_0_in_data[] = {
235,144,255,34,158,83,108,42,183,14,59,41,119,85,85,85,85,138,197,197,197,197,197,197,197,121,235,144,255,34,158,72,
109,42,238,226,137,95,41,18,235,222,210,50,20,133,115,118,217,85,85,162,197,197,197,197,197,197,197,121,235,144,223,34,
158,82,104,42,5,136,69,213,85,85,85,85,85,4,197,197,197,197,197,197,197,121,235,144,223,34,158,82,104,45,2,150,
172,165,85,85,85,85,85,218,197,197,197,197,197,197,197,121,235,144,223,34,158,82,104,10,37,250,103,81,85,85,85,85,
85,82,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_maps_3_0_in[] = {
{"", 1104, spacelink_tc_decoder_maps_3_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_maps_3_0_stages_data[] = {
0,27,0,9,4,195,177,206,69,254,122,244,100,11,0,27,0,18,5,195,232,124,51,160,61,74,239,140,28,69,33,222,
98,251,27,32,27,0,8,0,195,3,176,185,220,122,244,100,11,32,27,0,8,0,196,4,89,201,220,122,244,100,11,32,
27,0,8,0,227,35,146,61,220,122,244,100,11,
0};
static const spacelink_packet spacelink_tc_decoder_maps_3_0_stages[] = {
{"cltu_data", 616, spacelink_tc_decoder_maps_3_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_maps_3_0_out_data[] = {
195,3,
0};
static const spacelink_packet spacelink_tc_decoder_maps_3_0_out[] = {
{"", 16, spacelink_tc_decoder_maps_3_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_MAPS_3_CASES 1
static const spacelink_case spacelink_tc_decoder_maps_3[1] = {
{"limits_of_each_channel", spacelink_tc_decoder_maps_3_0_in, spacelink_tc_decoder_maps_3_0_stages, spacelink_tc_decoder_maps_3_0_out,
 "[{\"frame\":\"ahead\",\"vcid\":0,\"clcw\":\"01000800\"},{\"frame\":\"lockout\",\"vcid\":0,\"clcw\":\"01002800\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01002a00\"},{\"frame\":\"map\",\"vcid\":0,\"clcw\":\"01002c00\"},{\"frame\":\"segment\",\"vcid\":0,\"clcw\":\"01002e00\"}]"},
};
#endif
