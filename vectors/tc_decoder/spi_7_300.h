/* Reference vectors for: spacelink hdl tc_decoder --segments on --security cmac --spi 7,300 */
#ifndef SPACELINK_TC_DECODER_SPI_7_300_H
#define SPACELINK_TC_DECODER_SPI_7_300_H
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

static const uint8_t spacelink_tc_decoder_spi_7_300_0_in_data[] = {
235,144,223,34,158,68,104,169,6,160,242,108,137,208,95,54,124,56,23,77,199,180,109,19,70,140,116,39,134,147,209,5,
85,240,85,49,211,85,85,85,85,26,197,197,197,197,197,197,197,121,235,144,223,34,158,71,104,9,6,108,242,108,137,208,
94,121,131,138,225,144,48,220,150,58,65,86,134,238,25,167,83,227,77,56,100,82,85,85,85,85,85,100,197,197,197,197,
197,197,197,121,235,144,223,34,158,68,104,105,6,58,242,108,137,208,94,54,177,140,163,190,128,55,168,48,102,184,198,177,
47,243,166,193,0,88,222,44,62,85,85,85,85,168,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_spi_7_300_0_in[] = {
{"", 1200, spacelink_tc_decoder_spi_7_300_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_spi_7_300_0_stages_data[] = {
32,27,0,30,0,64,0,7,0,0,255,254,7,34,31,141,149,28,214,189,8,182,224,107,245,13,61,129,173,183,131,104,
171,38,105,32,27,0,29,0,224,0,7,0,0,255,255,72,221,233,80,98,116,45,148,15,68,41,244,193,143,219,153,156,
212,5,104,171,38,105,32,27,0,30,0,128,0,7,0,0,255,255,7,239,171,126,210,159,19,158,40,4,118,194,149,122,
249,212,38,170,110,104,171,38,105,
0};
static const spacelink_packet spacelink_tc_decoder_spi_7_300_0_stages[] = {
{"cltu_data", 840, spacelink_tc_decoder_spi_7_300_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_spi_7_300_0_out_data[] = {
64,7,128,7,
0};
static const spacelink_packet spacelink_tc_decoder_spi_7_300_0_out[] = {
{"", 16, spacelink_tc_decoder_spi_7_300_0_out_data + 0},
{"", 16, spacelink_tc_decoder_spi_7_300_0_out_data + 2},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_spi_7_300_1_in_data[] = {
235,144,223,34,158,68,104,32,7,136,217,108,137,208,95,120,210,184,90,247,244,215,147,181,118,82,126,106,90,72,209,217,
183,180,114,217,0,85,85,85,85,68,197,197,197,197,197,197,197,121,235,144,223,34,158,68,104,32,7,136,217,108,137,208,
95,120,210,184,90,247,244,215,147,181,118,82,126,106,90,72,209,217,183,180,114,217,0,85,85,85,85,68,197,197,197,197,
197,197,197,121,235,144,223,34,158,68,104,32,7,136,217,108,137,208,94,120,211,96,56,81,204,4,157,102,15,186,176,30,
245,55,112,249,63,156,16,14,199,85,85,85,85,120,197,197,197,197,197,197,197,121,235,144,223,34,158,68,104,41,6,76,
242,108,137,208,95,159,139,48,120,251,67,157,100,232,19,116,73,232,142,152,37,148,28,184,146,32,25,85,85,85,85,198,
197,197,197,197,197,197,197,121,235,144,223,34,158,68,104,41,6,76,242,108,137,208,95,159,139,48,120,251,67,157,100,232,
19,116,73,232,142,152,37,148,28,184,146,32,25,85,85,85,85,198,197,197,197,197,197,197,197,121,235,144,223,34,158,68,
104,41,6,76,242,108,137,208,94,159,0,62,138,123,121,137,247,29,197,124,194,78,223,246,39,218,57,102,198,6,32,85,
85,85,85,12,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_spi_7_300_1_in[] = {
{"", 2400, spacelink_tc_decoder_spi_7_300_1_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_spi_7_300_1_stages_data[] = {
32,27,0,30,0,201,1,44,0,0,255,254,73,140,82,55,166,127,40,27,56,188,173,183,46,13,225,99,138,95,80,104,
171,38,105,32,27,0,30,0,201,1,44,0,0,255,254,73,140,82,55,166,127,40,27,56,188,173,183,46,13,225,99,138,
95,80,104,171,38,105,32,27,0,30,0,201,1,44,0,0,255,255,73,141,48,145,158,172,38,200,65,114,217,24,81,172,
193,235,232,136,151,104,171,38,105,32,27,0,30,0,192,0,7,0,0,255,254,174,213,112,59,17,53,223,70,93,139,47,
99,254,249,172,200,106,166,73,104,171,38,105,32,27,0,30,0,192,0,7,0,0,255,254,174,213,112,59,17,53,223,70,
93,139,47,99,254,249,172,200,106,166,73,104,171,38,105,32,27,0,30,0,192,0,7,0,0,255,255,174,94,130,187,43,
33,76,179,139,0,137,50,144,251,226,237,62,128,112,104,171,38,105,
0};
static const spacelink_packet spacelink_tc_decoder_spi_7_300_1_stages[] = {
{"cltu_data", 1680, spacelink_tc_decoder_spi_7_300_1_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_spi_7_300_1_out_data[] = {
201,73,201,73,192,174,192,174,
0};
static const spacelink_packet spacelink_tc_decoder_spi_7_300_1_out[] = {
{"", 16, spacelink_tc_decoder_spi_7_300_1_out_data + 0},
{"", 16, spacelink_tc_decoder_spi_7_300_1_out_data + 2},
{"", 16, spacelink_tc_decoder_spi_7_300_1_out_data + 4},
{"", 16, spacelink_tc_decoder_spi_7_300_1_out_data + 6},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_SPI_7_300_CASES 2
static const spacelink_case spacelink_tc_decoder_spi_7_300[2] = {
{"forged_map_reset", spacelink_tc_decoder_spi_7_300_0_in, spacelink_tc_decoder_spi_7_300_0_stages, spacelink_tc_decoder_spi_7_300_0_out,
 "[{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"mac\",\"vcid\":0,\"clcw\":\"01000400\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000600\"}]"},
{"each_association", spacelink_tc_decoder_spi_7_300_1_in, spacelink_tc_decoder_spi_7_300_1_stages, spacelink_tc_decoder_spi_7_300_1_out,
 "[{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"replay\",\"vcid\":0,\"clcw\":\"01000400\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000600\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000000\"},{\"frame\":\"replay\",\"vcid\":0,\"clcw\":\"01000200\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000400\"}]"},
};
#endif
