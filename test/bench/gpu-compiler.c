// Compiles a vertex and a fragment shader from SPIR-V with a Vulkan driver, and prints its statistics for the second.
// Arguments: the two files, then a letter for each binding: b for a uniform block, s for a sampler.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vulkan.h>

#define TYPE(name) .sType = VK_STRUCTURE_TYPE_##name
#define MUST(call) if ((call) < 0) { fprintf(stderr, "failed: %s\n", #call); exit(1); }

static VkDevice openDevice(void) {
  VkApplicationInfo application = {TYPE(APPLICATION_INFO), .apiVersion = VK_API_VERSION_1_3};
  VkInstance instance;
  MUST(vkCreateInstance(&(VkInstanceCreateInfo){TYPE(INSTANCE_CREATE_INFO), .pApplicationInfo = &application}, 0, &instance));
  VkPhysicalDevice gpu;
  MUST(vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &gpu));
  VkDeviceQueueCreateInfo queue = {TYPE(DEVICE_QUEUE_CREATE_INFO), .queueCount = 1, .pQueuePriorities = (float[]){1}};
  VkDeviceCreateInfo info = {TYPE(DEVICE_CREATE_INFO), .queueCreateInfoCount = 1, .pQueueCreateInfos = &queue,
    .enabledExtensionCount = 1, .ppEnabledExtensionNames = (const char *[]){"VK_KHR_pipeline_executable_properties"}};
  VkDevice device;
  MUST(vkCreateDevice(gpu, &info, 0, &device));
  return device;
}

static VkPipelineShaderStageCreateInfo readStage(VkDevice device, VkShaderStageFlagBits stage, const char *path) {
  static uint32_t code[1 << 20];
  FILE *file = fopen(path, "rb");
  MUST(file ? 0 : -1);
  VkShaderModuleCreateInfo info = {TYPE(SHADER_MODULE_CREATE_INFO), .codeSize = fread(code, 1, sizeof code, file), .pCode = code};
  VkShaderModule module;
  MUST(vkCreateShaderModule(device, &info, 0, &module));
  return (VkPipelineShaderStageCreateInfo){TYPE(PIPELINE_SHADER_STAGE_CREATE_INFO), .stage = stage, .module = module, .pName = "main"};
}

static VkPipelineLayout layOut(VkDevice device, const char *kinds) {
  VkDescriptorSetLayoutBinding bindings[64];
  for (uint32_t index = 0; kinds[index]; index++) {
    VkDescriptorType type = kinds[index] == 'b' ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER : VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    bindings[index] = (VkDescriptorSetLayoutBinding){index, type, 1, VK_SHADER_STAGE_ALL_GRAPHICS};
  }
  VkDescriptorSetLayoutCreateInfo info = {TYPE(DESCRIPTOR_SET_LAYOUT_CREATE_INFO), .bindingCount = strlen(kinds), .pBindings = bindings};
  VkDescriptorSetLayout set;
  MUST(vkCreateDescriptorSetLayout(device, &info, 0, &set));
  VkPipelineLayout layout;
  MUST(vkCreatePipelineLayout(device, &(VkPipelineLayoutCreateInfo){TYPE(PIPELINE_LAYOUT_CREATE_INFO), .setLayoutCount = 1, .pSetLayouts = &set}, 0, &layout));
  return layout;
}

int main(int count, char **arguments) {
  if (count < 4) return 2;
  VkDevice device = openDevice();
  VkGraphicsPipelineCreateInfo info = {TYPE(GRAPHICS_PIPELINE_CREATE_INFO),
    .flags = VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR,
    .layout = layOut(device, arguments[3]),
    .stageCount = 2,
    .pStages = (VkPipelineShaderStageCreateInfo[]){
      readStage(device, VK_SHADER_STAGE_VERTEX_BIT, arguments[1]), readStage(device, VK_SHADER_STAGE_FRAGMENT_BIT, arguments[2])},
    .pNext = &(VkPipelineRenderingCreateInfo){TYPE(PIPELINE_RENDERING_CREATE_INFO),
      .colorAttachmentCount = 1, .pColorAttachmentFormats = (VkFormat[]){VK_FORMAT_R8G8B8A8_UNORM}},
    .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){TYPE(PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO),
      .vertexBindingDescriptionCount = 1, .pVertexBindingDescriptions = &(VkVertexInputBindingDescription){0, 16},
      .vertexAttributeDescriptionCount = 1,
      .pVertexAttributeDescriptions = &(VkVertexInputAttributeDescription){0, 0, VK_FORMAT_R32G32B32A32_SFLOAT}},
    .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){TYPE(PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO),
      .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST},
    .pViewportState = &(VkPipelineViewportStateCreateInfo){TYPE(PIPELINE_VIEWPORT_STATE_CREATE_INFO),
      .viewportCount = 1, .pViewports = &(VkViewport){0, 0, 8, 8}, .scissorCount = 1, .pScissors = &(VkRect2D){{0}, {8, 8}}},
    .pRasterizationState = &(VkPipelineRasterizationStateCreateInfo){TYPE(PIPELINE_RASTERIZATION_STATE_CREATE_INFO), .lineWidth = 1},
    .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){TYPE(PIPELINE_MULTISAMPLE_STATE_CREATE_INFO), .rasterizationSamples = 1},
    .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){TYPE(PIPELINE_COLOR_BLEND_STATE_CREATE_INFO),
      .attachmentCount = 1, .pAttachments = &(VkPipelineColorBlendAttachmentState){.colorWriteMask = 15}},
  };
  VkPipeline pipeline;
  MUST(vkCreateGraphicsPipelines(device, 0, 1, &info, 0, &pipeline));

  VkPipelineExecutableStatisticKHR statistics[32];
  uint32_t length = 32;
  for (uint32_t index = 0; index < length; index++) statistics[index] = (VkPipelineExecutableStatisticKHR){TYPE(PIPELINE_EXECUTABLE_STATISTIC_KHR)};
  PFN_vkGetPipelineExecutableStatisticsKHR getStatistics = (void *)vkGetDeviceProcAddr(device, "vkGetPipelineExecutableStatisticsKHR");
  VkPipelineExecutableInfoKHR fragment = {TYPE(PIPELINE_EXECUTABLE_INFO_KHR), .pipeline = pipeline, .executableIndex = 1};
  MUST(getStatistics(device, &fragment, &length, statistics));
  for (uint32_t index = 0; index < length; index++) printf("%s=%lu\n", statistics[index].name, (unsigned long)statistics[index].value.u64);
}
