targetScope = 'subscription'

@description('The azd environment. It names the resource group.')
@minLength(1)
@maxLength(64)
param environmentName string

@description('A region that offers Flex Consumption.')
param location string

@description('Other sites whose pages may call the API, separated by commas.')
param allowedOrigins string = ''

@description('A version that Flex Consumption offers. Azure supports 22 until 2027-04-30.')
param nodeVersion string = '22'

@description('A request at the limits needs most of 2,048 MB, so the 512 MB size is not offered.')
@allowed([2048, 4096])
param instanceMemoryMB int = 2048

@minValue(1)
@maxValue(1000)
param maximumInstances int = 40

@description('Instances that are kept warm, and billed while idle.')
@minValue(0)
param readyInstances int = 0

@description('Node computes one request at a time. Any more wait, instead of starting an instance.')
@minValue(1)
param requestsPerInstance int = 1

var tags = { 'azd-env-name': environmentName }

// Storage accounts and sites need names that are unique in all of Azure.
var suffix = uniqueString(subscription().id, environmentName, location)

resource group 'Microsoft.Resources/resourceGroups@2024-03-01' = {
  name: 'rg-${environmentName}'
  location: location
  tags: tags
}

module identity 'identity.bicep' = {
  name: 'identity'
  scope: group
  params: {
    suffix: suffix
    location: location
    tags: tags
  }
}

module storage 'storage.bicep' = {
  name: 'storage'
  scope: group
  params: {
    suffix: suffix
    location: location
    tags: tags
    principalId: identity.outputs.principalId
  }
}

module monitoring 'monitoring.bicep' = {
  name: 'monitoring'
  scope: group
  params: {
    suffix: suffix
    location: location
    tags: tags
    principalId: identity.outputs.principalId
  }
}

module app 'app.bicep' = {
  name: 'app'
  scope: group
  params: {
    suffix: suffix
    location: location
    tags: tags
    identityId: identity.outputs.id
    clientId: identity.outputs.clientId
    blobEndpoint: storage.outputs.blobEndpoint
    packageContainer: storage.outputs.packageContainer
    insightsConnection: monitoring.outputs.connectionString
    allowedOrigins: empty(allowedOrigins) ? [] : split(replace(allowedOrigins, ' ', ''), ',')
    nodeVersion: nodeVersion
    instanceMemoryMB: instanceMemoryMB
    maximumInstances: maximumInstances
    readyInstances: readyInstances
    requestsPerInstance: requestsPerInstance
  }
}

output AZURE_RESOURCE_GROUP string = group.name
output CREDITCELLS_APP string = app.outputs.name
output CREDITCELLS_URL string = app.outputs.address
